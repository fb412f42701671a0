import { posix } from "node:path";
import { TSCONFIG_NAMES, type Listing } from "../sources/list-files.ts";
import type { Disk } from "./disk.ts";
import { asObject, asStrings, readLenientJson, type JsonObject } from "./lenient-json.ts";
import { targetsIn } from "./path-map.ts";

/** The options of a tsconfig that say where modules are. Folders are relative to the project root. */
export interface Tsconfig {
  baseUrl?: string;
  paths?: { map: JsonObject; folder: string };
  rootDir?: string;
}

/** Reads tsconfigs itself, because resolvers give up on an `extends` that is not installed. */
export class Tsconfigs {
  private readonly byFolder = new Map<string, Tsconfig[]>();
  private readonly disk: Disk;
  private readonly listing: Listing;
  private readonly folderOfPackage: (name: string, from: string) => string | undefined;

  constructor(disk: Disk, listing: Listing, folderOfPackage: (name: string, from: string) => string | undefined) {
    this.disk = disk;
    this.listing = listing;
    this.folderOfPackage = folderOfPackage;
  }

  /** The tsconfigs of a folder and of those above it, the nearest first. Folders with none of their own share a list. */
  above(folder: string): Tsconfig[] {
    let configs = this.byFolder.get(folder);
    if (!configs) {
      const outer = folder === "." || posix.basename(folder) === ".." ? [] : this.above(posix.dirname(folder));
      const { folders, tsconfigs } = this.listing;
      const names = folders.has(folder) && !tsconfigs.has(folder) ? [] : TSCONFIG_NAMES;
      const own = names.flatMap((name) => this.withReferences(posix.join(folder, name)));
      this.byFolder.set(folder, (configs = own.length > 0 ? [...own, ...outer] : outer));
    }
    return configs;
  }

  /** A solution-style tsconfig leaves its options to the ones beside it, such as `tsconfig.app.json`. */
  private withReferences(file: string): Tsconfig[] {
    const json = readLenientJson(this.disk, file);
    if (!json) return [];
    const siblings = [json.references]
      .flat()
      .flatMap((reference) => asStrings(asObject(reference).path))
      .filter((reference) => /^(\.\/)?[^/]+\.json$/.test(reference))
      .map((reference) => posix.join(posix.dirname(file), reference));
    return [file, ...siblings].map((each) => this.read(each, posix.dirname(file), []));
  }

  private read(file: string, configDir: string, chain: string[]): Tsconfig {
    const candidates = chain.includes(file) ? [] : [file, `${file}.json`, `${file}/tsconfig.json`];
    for (const candidate of candidates) {
      const json = readLenientJson(this.disk, candidate);
      if (!json) continue;
      const folder = posix.dirname(candidate);
      const bases = asStrings(json.extends).map((base) =>
        this.read(this.locate(base, folder), configDir, [...chain, file]),
      );
      return Object.assign({}, ...bases, optionsOf(asObject(json.compilerOptions), folder, configDir)) as Tsconfig;
    }
    return {};
  }

  private locate(base: string, folder: string): string {
    if (base.startsWith(".")) return posix.join(folder, base.replaceAll("\\", "/"));
    const [name, subpath] = splitSpecifier(base);
    return posix.join(this.folderOfPackage(name, folder) ?? `node_modules/${name}`, subpath);
  }
}

function optionsOf(options: JsonObject, folder: string, configDir: string): Tsconfig {
  const expand = (value: string): string =>
    value.replaceAll("\\", "/").replace("${configDir}", posix.relative(`/${folder}`, `/${configDir}`) || ".");
  const config: Tsconfig = {};
  for (const name of ["baseUrl", "rootDir"] as const) {
    for (const value of asStrings(options[name])) config[name] = posix.join(folder, expand(value));
  }
  if (options.paths) {
    const entries = Object.entries(asObject(options.paths)).map(
      ([name, to]) => [name, asStrings(to).map(expand)] as const,
    );
    config.paths = { map: Object.fromEntries(entries), folder };
  }
  return config;
}

/** The paths that `paths` and `baseUrl` give to a specifier. */
export function aliasesOf({ paths, baseUrl }: Tsconfig, specifier: string): string[] {
  const mapped = paths ? targetsIn(paths.map, specifier).map((to) => posix.join(baseUrl ?? paths.folder, to)) : [];
  return baseUrl === undefined ? mapped : [...mapped, posix.join(baseUrl, specifier)];
}

/** `@shop/ui/lng` is the package `@shop/ui` and the subpath `./lng`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return [name, `.${specifier.slice(name.length)}`];
}
