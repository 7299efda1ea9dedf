// The three Slurm commands that the executor needs.
import { InputError, messageOf } from "../../verify/engine/input_error.ts";

async function slurm(program: string, args: string[]): Promise<{ ok: boolean; text: string }> {
  try {
    // Detached, so that Ctrl-C cannot end sbatch between submitting a job and naming it.
    const command = new Deno.Command(program, {
      args,
      stdout: "piped",
      stderr: "piped",
      detached: true,
    });
    const child = command.spawn();
    child.ref();
    const { success, stdout, stderr } = await child.output();
    return { ok: success, text: new TextDecoder().decode(success ? stdout : stderr).trim() };
  } catch (error) {
    return { ok: false, text: `cannot run ${program}: ${messageOf(error)}` };
  }
}

/** A submitted job array. */
export class JobArray {
  readonly id: string;
  readonly #cluster: string[];

  private constructor(id: string, cluster: string | undefined) {
    this.id = id;
    this.#cluster = cluster ? [`--clusters=${cluster}`] : [];
  }

  static async submit(script: string, options: readonly string[]): Promise<JobArray> {
    const { ok, text } = await slurm("sbatch", ["--parsable", ...options, script]);
    const [, id, cluster] = /^(\d+)(?:;(\S+))?$/m.exec(text) ?? [];
    if (!ok || !id) throw new InputError(`sbatch did not submit the job: ${text}`);
    return new JobArray(id, cluster);
  }

  /** The state of each task that has not ended, or undefined when Slurm does not answer. */
  async activeTasks(): Promise<Map<number, string> | undefined> {
    const query = ["--noheader", "--array", `--jobs=${this.id}`, "--format=%K %T"];
    const { ok, text } = await slurm("squeue", [...this.#cluster, ...query]);
    if (!ok) return /invalid job id/i.test(text) ? new Map() : undefined;
    return new Map(
      [...text.matchAll(/^(\d+) (\w+)$/gm)].map(([, task, state]) => [Number(task), state]),
    );
  }

  /** Whether Slurm took the request. */
  async cancel(): Promise<boolean> {
    return (await slurm("scancel", [...this.#cluster, this.id])).ok;
  }
}
