import fs from "node:fs";
import path from "node:path";
import { decodeTextLoosely } from "@lngkit/core";
import { readJsonFile } from "@lngkit/project";

export type Manifest = Partial<Record<string, unknown>>;

/** Other tools' files, read for hints. One that is missing or damaged gives none, and stops nothing. */
export class ProjectFiles {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  has(file: string): boolean {
    return fs.existsSync(path.join(this.root, file));
  }

  namesIn(folder: string): string[] {
    return attempt(() => fs.readdirSync(path.join(this.root, folder)).sort()) ?? [];
  }

  text(file: string): string {
    return attempt(() => decodeTextLoosely(fs.readFileSync(path.join(this.root, file)))) ?? "";
  }

  manifest(file: string): Manifest {
    return asManifest(attempt(() => readJsonFile(this.root, file)?.value));
  }
}

export function asManifest(value: unknown): Manifest {
  return typeof value === "object" && value !== null ? value : {};
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
