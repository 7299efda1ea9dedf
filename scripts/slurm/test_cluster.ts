// A one-node Slurm on loopback, with its own munge daemon, for the length of a test.
import { existsSync } from "node:fs";
import { hostname, userInfo } from "node:os";
import { join } from "node:path";
import { findProgram, run, temporaryFolder, until } from "../testing.ts";

const DAEMONS = ["munged", "slurmctld", "slurmd"];

function daemonPath(name: string): string | undefined {
  return findProgram(name) ?? [`/usr/sbin/${name}`].find((path) => existsSync(path));
}

export function slurmIsInstalled(): boolean {
  return DAEMONS.every(daemonPath) && findProgram("sbatch") !== undefined;
}

function freePorts(count: number): number[] {
  const listeners = Array.from(
    { length: count },
    () => Deno.listen({ hostname: "127.0.0.1", port: 0 }),
  );
  const ports = listeners.map(({ addr }) => addr.port);
  for (const listener of listeners) listener.close();
  return ports;
}

function configuration(folder: string): string {
  const [controllerPort, nodePort] = freePorts(2);
  const { username } = userInfo();
  return `ClusterName=test
SlurmctldHost=${hostname().split(".")[0]}(127.0.0.1)
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
SlurmUser=${username}
SlurmdUser=${username}
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/controller.pid
SlurmdPidFile=${folder}/node.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=3
PartitionName=main Nodes=node Default=YES State=UP
`;
}

export interface TestCluster extends AsyncDisposable {
  /** The variables that point Slurm's commands at this cluster. */
  readonly env: Record<string, string>;
  /** The output of one of Slurm's commands. */
  ask(...command: string[]): Promise<string>;
}

export async function startTestCluster(): Promise<TestCluster> {
  const folder = temporaryFolder({ "munge.key": crypto.getRandomValues(new Uint8Array(128)) });
  const at = (name: string): string => join(folder.path, name);
  Deno.chmodSync(folder.path, 0o755);
  Deno.chmodSync(at("munge.key"), 0o600);
  for (const name of ["state", "spool"]) Deno.mkdirSync(at(name));
  Deno.writeTextFileSync(at("slurm.conf"), configuration(folder.path));
  const env = { SLURM_CONF: at("slurm.conf") };
  const daemons: Deno.ChildProcess[] = [];
  const launch = (name: string, args: string[]): void => {
    daemons.unshift(
      new Deno.Command(daemonPath(name)!, { args, env, stdout: "null", stderr: "null" }).spawn(),
    );
  };
  const cluster: TestCluster = {
    env,
    ask: async (...command) => (await run(command, { env })).stdout.trim(),
    async [Symbol.asyncDispose](): Promise<void> {
      if (daemons.length === DAEMONS.length) await cluster.ask("scancel", "--partition=main");
      for (const daemon of daemons) {
        try {
          daemon.kill();
        } catch {
          // It never started.
        }
        await daemon.status;
      }
      folder[Symbol.dispose]();
    },
  };
  try {
    const files = ["key", "pid", "seed", "log"].map((kind) =>
      `--${kind}-file=${at(`munge.${kind}`)}`
    );
    launch("munged", ["--foreground", `--socket=${at("munge.socket")}`, ...files]);
    await until("munge listens", () => existsSync(at("munge.socket")));
    launch("slurmctld", ["-D"]);
    launch("slurmd", ["-D", "-N", "node"]);
    await until(
      "the node is idle",
      async () => await cluster.ask("sinfo", "--noheader", "--format=%T") === "idle",
    );
  } catch (error) {
    await cluster[Symbol.asyncDispose]();
    throw error;
  }
  return cluster;
}
