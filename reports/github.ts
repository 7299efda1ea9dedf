// Annotations for GitHub Actions, as workflow commands.
import type { BaseComparison } from "../verify/engine/base_comparison.ts";
import { failureLines } from "../verify/engine/judge.ts";
import { hasFailed, type Results } from "../verify/engine/results.ts";

function data(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function annotation(
  level: "error" | "warning",
  title: string,
  message: string,
  file?: string,
): string {
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  const place = file === undefined ? "" : `file=${property(file)},`;
  return `::${level} ${place}title=${property(title)}::${data(message)}`;
}

/** `inRepository` turns a case's file into its path from the top of the repository. */
export function renderAnnotations(
  results: Results,
  comparison: BaseComparison | undefined,
  inRepository: (file: string) => string,
): string[] {
  const files = new Map(results.cases.map(({ id, file }) => [id, file && inRepository(file)]));
  return [
    ...(results.incomplete ? [annotation("error", "Incomplete run", results.incomplete)] : []),
    ...results.cases.filter(hasFailed).map((result) =>
      annotation("error", result.id, failureLines(result).join("\n"), files.get(result.id))
    ),
    ...(comparison?.edits ?? []).map(({ id, check, what, before, after }) => {
      const message = `${check ?? id}: ${before} → ${after}`;
      return annotation("warning", `${id}: edited (${what})`, message, files.get(id));
    }),
    ...(results.warnings ?? []).map((warning) => annotation("warning", "flowproof", warning)),
  ];
}
