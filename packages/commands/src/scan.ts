import path from "node:path";
import { DiagnosticError, FILE_START, type Diagnostic } from "@lngkit/core";
import { scanSources } from "@lngkit/extractor";
import { loadConfig, projectPath } from "@lngkit/project";
import { projectFolder } from "./project-folder.ts";
import { readersOf } from "./readers.ts";
import { writeAtomically } from "./write-atomically.ts";

export interface ScanOptions {
  /** The workspace's folder. By default, the working directory. */
  cwd?: string;
  /** A folder, or the name of a package. */
  project: string;
  out: string;
}

export interface ScanResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  folder: string;
  out: string;
  fileCount: number;
}

/** Writes the scan of one project. Faults in its sources go into the scan, and `extract` reports them. */
export async function scan({ cwd = ".", project, out }: ScanOptions): Promise<ScanResult> {
  const config = loadConfig(cwd);
  const folder = projectFolder(config, project);
  const scanned = scanSources(config, folder, await readersOf(config));
  const file = projectPath(config.root, path.resolve(config.root, out)) || ".";
  try {
    writeAtomically(path.resolve(config.root, out), `${JSON.stringify(scanned)}\n`);
  } catch (error) {
    const message = `The scan cannot be written (${(error as NodeJS.ErrnoException).code}). Give --out a file that can.`;
    throw new DiagnosticError({ level: "error", code: "write-failed", file, ...FILE_START, message });
  }
  return { ok: true, diagnostics: [], folder, out: file, fileCount: scanned.files.length };
}
