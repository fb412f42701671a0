import { execFile } from "node:child_process";
import path from "node:path";

export const CHECKOUT = path.resolve(import.meta.dirname, "../../..");

/** The built command. It is up to date in tests that are named `*.e2e.test.ts`. */
export const LNG = path.join(CHECKOUT, "dist/lng.js");

export interface Run {
  /** The exit code, or the signal that ended the process. */
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Runs Node to its end. A failure is a result like any other. */
export function runNode(args: string[], cwd: string): Promise<Run> {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr });
    });
  });
}
