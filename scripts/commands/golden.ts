import type { Command } from "npm:commander@15.1.0";
import { ConsoleProgress } from "../../reports/progress.ts";
import { compareText } from "../../verify/engine/catalogue.ts";
import { measureJobs } from "../../verify/engine/execute.ts";
import { portablePath } from "../../verify/engine/files.ts";
import {
  type GoldenMove,
  type GoldenUpdate,
  type PlannedUpdate,
  planUpdate,
} from "../../verify/engine/goldens/update.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { caseResult } from "../../verify/engine/judge.ts";
import { changeText, contrastText, countText } from "../../verify/engine/number_text.ts";
import { type Plan, planRun } from "../../verify/engine/plan.ts";
import { Pool } from "../../verify/engine/runner/pool.ts";
import { Interrupts } from "../interrupts.ts";
import { printOutcome } from "../output.ts";
import {
  addRunOptions,
  addSelectionOptions,
  openProject,
  requireWritable,
  type RunFlags,
  type SelectionFlags,
} from "../selection_options.ts";

interface UpdateFlags extends SelectionFlags, RunFlags {
  readonly reason?: string;
  readonly dryRun?: boolean;
}

function moveText({ name, entry, before, after, direction }: GoldenMove): string {
  if (after === null) return `${name}: no longer measured`;
  if (before === null) return `${name}: new values`;
  const way = direction &&
    { toward: ", toward the reference", away: ", away from the reference" }[direction];
  const change = `${contrastText(before, after).join(" → ")} (${changeText(after, before)}${
    way ?? ""
  })`;
  return `${name}${entry ? `, ${entry}` : ""}: ${change}`;
}

function updateLines({ id, tier, action, moved, reasons }: GoldenUpdate): string[] {
  if (action === "unchanged") return [];
  const details = [
    ...(action === "create" ? [] : moved.map(moveText)),
    ...reasons.map((reason) => action === "refuse" ? `refused: ${reason}` : reason),
  ];
  return [`${action} ${id} (${tier})`, ...details.map((line) => `  ${line}`)];
}

async function planUpdates(plan: Plan, pool: Pool): Promise<PlannedUpdate[]> {
  const planned: PlannedUpdate[] = [];
  using progress = new ConsoleProgress(plan.jobs.length);
  await measureJobs(plan, pool, {
    started: (job) => progress.started(job.info.id),
    finished(job, outcome, seconds): void {
      const next = planUpdate(job, outcome, plan.project.goldenFolder);
      planned.push(next);
      const status = next.update.action === "refuse" ? "fail" : "pass";
      progress.finished(caseResult(job, { status, seconds }));
    },
  });
  return planned.sort((a, b) => compareText(a.update.id, b.update.id));
}

async function update(patterns: string[], flags: UpdateFlags): Promise<void> {
  const reason = flags.reason?.trim() ?? "";
  if (!reason && !flags.dryRun) {
    throw new InputError(
      'say why the goldens change, with --reason "…", or look first with --dry-run',
    );
  }
  const project = await openProject(flags.config);
  if (!flags.dryRun) requireWritable(project);
  using interrupts = new Interrupts();
  const { signal } = interrupts;
  await using pool = new Pool(project, { ...flags, signal });
  const { tier = "quick", tag: tags, timeLimit } = flags;
  const plan = await planRun(project, pool, { patterns, tags, tier, timeLimit, signal });
  const planned = await planUpdates(plan, pool);

  const cases = planned.map((entry) => entry.update);
  const refused = cases.filter(({ action }) => action === "refuse").length;
  const changes = cases.filter(({ action }) => action !== "unchanged").length - refused;
  const broken = plan.catalogue.broken
    .map(({ source, error }) => `${portablePath(project.root, source)} does not load: ${error}`);
  // One defect often fails some cases and only moves the goldens of others, so it is all or nothing.
  const obstacle = signal.aborted
    ? "interrupted"
    : refused > 0
    ? `refused for ${countText(refused, "case")}`
    : broken.length > 0 && (patterns.length === 0 || cases.length === 0)
    ? "a case file does not load"
    : undefined;
  const written = !obstacle && !flags.dryRun;
  if (written) planned.forEach((entry) => entry.apply(reason));
  const closing = obstacle
    ? `No golden was changed: ${obstacle}.`
    : `${countText(changes, "golden")} ${written ? "changed" : "would change"}, ${
      cases.length - changes
    } unchanged.`;
  const text = [...cases.flatMap(updateLines), ...broken, closing].join("\n");
  printOutcome(flags.json, { written, ...(obstacle && { obstacle }), cases }, text);
  Deno.exitCode = obstacle ? 1 : 0;
}

export function configure(command: Command): void {
  const updating = command.description("Manage the stored results that regressions are judged by.")
    .command("update")
    .description("Store the current values as goldens, unless another check of a case fails.");
  addRunOptions(addSelectionOptions(updating, "quick (default) or full"))
    .option("--reason <text>", "why the values changed; stored in each golden that does")
    .option("--dry-run", "show what would change, and write nothing")
    .action(update);
}
