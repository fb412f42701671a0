import path, { posix } from "node:path";
import { projectPath } from "@lngkit/project";
import type { Disk } from "./disk.ts";
import { asObject, readLenientJson, type JsonObject } from "./lenient-json.ts";

export interface Package {
  /** Relative to the project root. */
  folder: string;
  manifest: JsonObject;
}

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/**
 * The packages around the sources. Every manifest in the project counts as a workspace package, so that npm, yarn and
 * pnpm look alike, installed or not.
 */
export class Packages {
  private readonly disk: Disk;
  private readonly byFolder = new Map<string, Package>();
  private readonly byName = new Map<unknown, Package[]>();
  private readonly enclosing = new Map<string, Package[]>();
  private readonly installed = new Map<string, Package | undefined>();

  constructor(disk: Disk, manifests: string[]) {
    this.disk = disk;
    for (const file of manifests) {
      const found = { folder: posix.dirname(file), manifest: readLenientJson(disk, file) ?? {} };
      this.byFolder.set(found.folder, found);
      this.byName.set(found.manifest.name, [...(this.byName.get(found.manifest.name) ?? []), found]);
    }
  }

  /** The packages that hold a folder, the nearest first. Folders of one package share a list. */
  above(folder: string): Package[] {
    let packages = this.enclosing.get(folder);
    if (!packages) {
      const outer = folder === "." || posix.basename(folder) === ".." ? [] : this.above(posix.dirname(folder));
      const own = /^\.\.|node_modules/.test(folder) ? this.read(folder) : this.byFolder.get(folder);
      this.enclosing.set(folder, (packages = own ? [own, ...outer] : outer));
    }
    return packages;
  }

  inWorkspace(name: string, from: string): Package | undefined {
    for (const { folder, manifest } of this.above(from)) {
      const range = dependencyOf(manifest, name) ?? "";
      const linked = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(range)?.[1];
      const found = linked && this.byFolder.get(posix.join(folder, linked, "."));
      if (found) return found;
      const alias = /^workspace:(@?[^@]+)@/.exec(range)?.[1];
      if (alias) return this.nearest(alias, from);
    }
    return this.nearest(name, from);
  }

  /** The package that Node would find in `node_modules`, at its real path. */
  inNodeModules(name: string, from: string): Package | undefined {
    return this.installedAbove(name, path.resolve(this.disk.root, this.above(from)[0]?.folder ?? "."));
  }

  isDeclared(name: string, from: string): boolean {
    return this.above(from).some(({ manifest }) => dependencyOf(manifest, name) !== undefined);
  }

  private installedAbove(name: string, folder: string): Package | undefined {
    const candidate = projectPath(this.disk.root, path.join(folder, "node_modules", name));
    if (!this.installed.has(candidate)) {
      const own = this.disk.isFolder(candidate) && this.read(this.disk.realPath(candidate));
      const parent = path.dirname(folder);
      this.installed.set(candidate, own || (parent === folder ? undefined : this.installedAbove(name, parent)));
    }
    return this.installed.get(candidate);
  }

  private read(folder: string): Package | undefined {
    const manifest = readLenientJson(this.disk, `${folder}/package.json`);
    return manifest && { folder, manifest };
  }

  private nearest(name: string, from: string): Package | undefined {
    const distance = ({ folder }: Package): number => posix.relative(`/${from}`, `/${folder}`).split("/").length;
    return this.byName.get(name)?.toSorted((a, b) => distance(a) - distance(b))[0];
  }
}

export function dependencyOf(manifest: JsonObject, name: string): string | undefined {
  return DEPENDENCY_FIELDS.map((field) => asObject(manifest[field])[name]).find((range) => typeof range === "string");
}
