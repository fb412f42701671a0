import { execFile } from "node:child_process";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { CHECKOUT } from "@lngkit/test-kit";

const NX = path.join(CHECKOUT, "node_modules/nx/dist/bin/nx.js");

/** Runs Nx with none of the caller's Nx settings, so that it reaches no server but the one that is named. */
export function runNx(cwd: string, args: string[], remoteCache?: string) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^NX_|_proxy$/i.test(name))),
    NX_DAEMON: "false",
    NX_NO_CLOUD: "true",
    NX_ISOLATE_PLUGINS: "false",
    NX_CACHE_DIRECTORY: path.join(cwd, ".nx/cache"),
    NX_WORKSPACE_DATA_DIRECTORY: path.join(cwd, ".nx/workspace-data"),
    NX_SELF_HOSTED_REMOTE_CACHE_SERVER: remoteCache,
  };
  return new Promise<{ ok: boolean; output: string }>((resolve) => {
    execFile(process.execPath, [NX, ...args], { cwd, env }, (error, stdout, stderr) => {
      resolve({ ok: !error, output: stripVTControlCharacters(stdout + stderr) });
    });
  });
}
