// The commands run in Nx's own process for the task: no shell reads a path, and no command line can grow too long.
import { main } from "@lngkit/cli/main";
import type { ExecutorContext } from "nx/src/devkit-exports.js";
import { scanFileOf } from "./scan-file.ts";
import { SCAN_TARGET } from "./targets.ts";

interface ScanOptions {
  folders: string[];
}

interface Outcome {
  success: boolean;
}

export async function scan({ folders }: ScanOptions, { root }: ExecutorContext): Promise<Outcome> {
  for (const folder of folders) {
    const exitCode = await main(["scan", `./${folder}`, "--out", scanFileOf(folder), "--cwd", root]);
    if (exitCode !== 0) return { success: false };
  }
  return { success: true };
}

/** The scans are named by the project graph, so those that a deleted project left behind are never read. */
export async function extract(
  options: { check?: boolean; strict?: boolean },
  { root, projectGraph }: ExecutorContext,
): Promise<Outcome> {
  const scans = Object.values(projectGraph.nodes)
    .flatMap(({ data }) => (data.targets?.[SCAN_TARGET]?.options as ScanOptions | undefined)?.folders ?? [])
    .map(scanFileOf);
  const flags = (["check", "strict"] as const).filter((flag) => options[flag]).map((flag) => `--${flag}`);
  const from = scans.length > 0 ? ["--from", ...scans] : [];
  return { success: (await main(["extract", "--cwd", root, ...flags, ...from])) === 0 };
}
