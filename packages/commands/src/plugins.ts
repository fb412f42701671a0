import type { Diagnostic } from "@lngkit/core";
import { loadConfig } from "@lngkit/project";
import { listSnapIns, type SnapInInfo } from "./snap-ins.ts";

export type { SnapInInfo };

export interface PluginsResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  plugins: SnapInInfo[];
}

/** Lists the config's snap-ins from their package.json files. Those that are unusable come back as diagnostics. */
export function plugins({ cwd = "." }: { cwd?: string }): PluginsResult {
  const { snapIns, diagnostics } = listSnapIns(loadConfig(cwd));
  return { ok: diagnostics.length === 0, diagnostics, plugins: snapIns };
}
