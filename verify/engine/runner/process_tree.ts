// Ending a program together with everything that it started.

/** A process that leads its own group, and the variable that its descendants inherit. */
export interface ProcessTree {
  readonly pid: number;
  readonly marker: string;
}

/** The name of an environment variable that finds a process even after it has left its parent. */
export function newMarker(): string {
  return `FLOWPROOF_${crypto.randomUUID().replaceAll("-", "")}`;
}

function kill(pid: number): void {
  try {
    Deno.kill(pid, "SIGKILL");
  } catch {
    // It has ended already, or this process may not run programs and so has started none.
  }
}

function outputOf(program: string, args: string[]): string {
  try {
    return new TextDecoder().decode(new Deno.Command(program, { args }).outputSync().stdout);
  } catch {
    return "";
  }
}

/** Descendants by parentage or by the marker: MPI launchers and daemons leave the group. */
function descendants({ pid, marker }: ProcessTree): number[] {
  const processes = outputOf("ps", ["axeww", "-o", "pid=,ppid=,command="]).split("\n")
    .map((line) => {
      const [id, parent] = line.trim().split(/\s+/, 2).map(Number);
      return { id, parent, marked: line.includes(`${marker}=`) };
    });
  const found = new Set([pid, ...processes.filter((p) => p.marked).map((p) => p.id)]);
  for (const ancestor of found) {
    for (const { id, parent } of processes) if (parent === ancestor) found.add(id);
  }
  return [...found].filter((id) => id !== pid);
}

export function killProcessTree(tree: ProcessTree): void {
  if (Deno.build.os === "windows") {
    outputOf("taskkill", ["/pid", String(tree.pid), "/t", "/f"]);
    return;
  }
  descendants(tree).forEach(kill);
  kill(-tree.pid);
}
