import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { obtain } from "../obtain.ts";
import { isSource } from "../sources/file-types.ts";
import type { Listing } from "../sources/list-files.ts";
import { DYNAMIC_SPECIFIER, UNDECLARED_SPECIFIER } from "../summary/summary.ts";
import type { Disk } from "./disk.ts";
import { entryPointsOf, sourcesOfOutput } from "./entry-points.ts";
import { asObject } from "./lenient-json.ts";
import { dependencyOf, Packages, type Package } from "./packages.ts";
import { targetsIn } from "./path-map.ts";
import { aliasesOf, splitSpecifier, Tsconfigs } from "./tsconfigs.ts";

/** lngkit itself, installed or not. */
export const LIBRARY = Symbol("library");
/** Something that holds no catalog: a built-in, an asset, or a package that does not use lngkit. */
export const FOREIGN = Symbol("foreign");
export const UNRESOLVED = Symbol("unresolved");

/** What an import leads to. A string is a file, relative to the project root. */
export type Target = string | typeof LIBRARY | typeof FOREIGN | typeof UNRESOLVED;

const LIBRARY_NAMES = ["lngkit", "@lngkit/runtime"];
const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs", ".d.ts"];
const SUFFIXES = [...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)];
const ASSET =
  /\.(css|s[ac]ss|less|styl|json5?|ya?ml|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|html|md|txt|wasm|g(raph)?ql)$/;

/** Finds the source that an import means. A workspace package leads to its sources, whether it is built or not. */
export class Resolver {
  private readonly disk: Disk;
  private readonly present: Set<string>;
  private readonly packages: Packages;
  private readonly tsconfigs: Tsconfigs;
  private readonly byFolder = new Map<string, Map<string, Target>>();
  private readonly bySetting = new Map<object, Map<object, Map<string, Target>>>();
  /** A file's imports are asked for in a row. */
  private last = { importer: "", folder: "." };

  constructor(disk: Disk, listing: Listing) {
    this.disk = disk;
    this.present = listing.present;
    this.packages = new Packages(disk, listing.manifests);
    this.tsconfigs = new Tsconfigs(
      disk,
      listing,
      (name, from) => (this.packages.inWorkspace(name, from) ?? this.packages.inNodeModules(name, from))?.folder,
    );
  }

  resolve(specifier: string, importer: string): Target {
    if (importer !== this.last.importer) this.last = { importer, folder: posix.dirname(importer) };
    const { folder } = this.last;
    if (!specifier.startsWith(".")) {
      // All folders under the same tsconfigs and manifests resolve a bare specifier alike.
      const byPackages = obtain(this.bySetting, this.tsconfigs.above(folder), () => new Map());
      const targets = obtain(byPackages, this.packages.above(folder), () => new Map<string, Target>());
      return obtain(targets, specifier, () => this.resolveBare(specifier, folder));
    }
    const targets = obtain(this.byFolder, folder, () => new Map<string, Target>());
    return obtain(targets, specifier, () => this.resolvePath(posix.join(folder, withoutQuery(specifier))));
  }

  private resolvePath(base: string): Target {
    const found = this.findPresent([base]) ?? (ASSET.test(base) ? FOREIGN : this.findOnDisk([base]));
    if (found) return found;
    const [owner] = this.packages.above(base);
    const inOwner = owner && posix.relative(`/${owner.folder}`, `/${base}`);
    const asPackage =
      owner && inOwner === "" ? this.resolveInPackage(owner, entryPointsOf(owner.manifest, ".")) : undefined;
    const asOutput =
      owner && inOwner && /^(dist|build|lib|out)\//.test(inOwner) && this.resolveInPackage(owner, [inOwner]);
    return asPackage || asOutput || (this.disk.isFile(base) ? FOREIGN : UNRESOLVED);
  }

  private resolveBare(written: string, folder: string): Target {
    const specifier = withoutQuery(written);
    const [name, subpath] = splitSpecifier(specifier);
    if (LIBRARY_NAMES.includes(name)) return LIBRARY;
    if (specifier === DYNAMIC_SPECIFIER || specifier === UNDECLARED_SPECIFIER) return UNRESOLVED;
    const aliases = this.tsconfigs.above(folder).flatMap((config) => aliasesOf(config, specifier));
    const aliased = this.findPresent(aliases);
    if (aliased) return aliased;
    if (isBuiltin(specifier) || ASSET.test(specifier) || /^[a-z]+:/.test(specifier)) return FOREIGN;
    if (specifier.startsWith("#")) return this.resolveOwnImport(specifier, folder) ?? UNRESOLVED;

    const local = this.packages.inWorkspace(name, folder);
    const found =
      (local && this.resolveInPackage(local, entryPointsOf(local.manifest, subpath))) ?? this.findOnDisk(aliases);
    if (found) return found;
    const installed = this.packages.inNodeModules(name, folder);
    if (installed) return this.resolveInstalled(installed, subpath);
    return !local && this.packages.isDeclared(name, folder) ? FOREIGN : UNRESOLVED;
  }

  private resolveOwnImport(specifier: string, folder: string): Target | undefined {
    const [owner] = this.packages.above(folder);
    const targets = targetsIn(asObject(owner?.manifest.imports), specifier);
    const bare = targets.find((target) => !/^[.#]/.test(target));
    return (owner && this.resolveInPackage(owner, targets)) ?? (bare && this.resolveBare(bare, folder)) ?? undefined;
  }

  /** An installed library matters only if it can export a catalog. */
  private resolveInstalled(installed: Package, subpath: string): Target {
    const isLinked = !installed.folder.includes("node_modules/");
    if (!isLinked && LIBRARY_NAMES.every((name) => dependencyOf(installed.manifest, name) === undefined))
      return FOREIGN;
    return this.resolveInPackage(installed, entryPointsOf(installed.manifest, subpath)) ?? UNRESOLVED;
  }

  private resolveInPackage(owner: Package, entries: string[]): string | undefined {
    const rootDirs = this.tsconfigs
      .above(owner.folder)
      .flatMap(({ rootDir }) => (rootDir?.startsWith(`${owner.folder}/`) ? rootDir : []));
    const written = entries.map((entry) => posix.join(owner.folder, entry));
    const sources = entries.flatMap((entry) => sourcesOfOutput(owner, entry, rootDirs));
    // Output that is checked in, as in `lib/`, gives way to its source, so a stale build changes nothing.
    const direct = written.filter((entry) => !/\.d\.[cm]?ts$|(^|\/)lib\/.*\.[cm]?js$/.test(entry));
    return this.findPresent([...direct, ...sources, ...written]) ?? this.findOnDisk([...written, ...sources]);
  }

  private findPresent(bases: string[]): string | undefined {
    return findModule(bases, (file) => this.present.has(file));
  }

  /** For what the listing leaves out: generated, installed and linked files. */
  private findOnDisk(bases: string[]): string | undefined {
    const found = findModule(bases, (file) => isSource(file) && this.disk.isFile(file));
    return found && this.disk.realPath(found);
  }
}

function findModule(bases: string[], exists: (file: string) => boolean): string | undefined {
  for (const written of bases) {
    const base = written.endsWith("/") ? written.slice(0, -1) : written;
    const typeScript = base.replace(/\.([cm]?)js(x?)$/, ".$1ts$2");
    const candidates = typeScript === base ? [base] : [typeScript, `${typeScript}x`, base, `${base}x`];
    const found = candidates.find(exists);
    if (found) return found;
    for (const suffix of SUFFIXES) {
      const file = base === "." ? suffix.slice(1) : base + suffix;
      if (exists(file)) return file;
    }
  }
  return undefined;
}

function withoutQuery(specifier: string): string {
  return specifier.split("?", 1)[0] ?? specifier;
}
