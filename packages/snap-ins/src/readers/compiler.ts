import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** A framework's compiler, as each component would import it. Workspace packages may have different ones. */
export class ProjectCompiler {
  private readonly root: string;
  private readonly name: string;
  private readonly versions = new Map<string, string>();

  constructor(root: string, name: string) {
    this.root = root;
    this.name = name;
  }

  /** Runs none of its code, so that a cached run need not load it. It is `""` where none is installed. */
  versionFor(file: string): string {
    const folder = path.dirname(file);
    const version = this.versions.get(folder) ?? this.readVersion(file);
    if (version) this.versions.set(folder, version);
    return version;
  }

  load(file: string, entry: string, oldest: string): unknown {
    const version = this.versionFor(file);
    if (version.localeCompare(oldest, "en", { numeric: true }) >= 0) return this.requireFrom(file)(entry);
    const cause = version ? `${this.name} ${version} is too old` : `the package "${this.name}" is not installed`;
    const fix = `Install ${this.name} ${oldest} or later in the project or in this file's package`;
    throw Object.assign(new Error(cause), { fix });
  }

  private readVersion(file: string): string {
    try {
      const manifest = this.requireFrom(file).resolve(`${this.name}/package.json`);
      return (JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string }).version;
    } catch {
      return "";
    }
  }

  private requireFrom(file: string): NodeJS.Require {
    return createRequire(path.resolve(this.root, file));
  }
}

/** An error as the reader contract has it. */
export function faultAt(offset: number | undefined, message: string, fix?: string): Error {
  return Object.assign(new Error(message.split("\n", 1)[0]), { offset, fix });
}
