import fs from "node:fs";
import path from "node:path";
import { invalidFile } from "@lngkit/core";
import { CONFIG_FILE, readJsonFile, type Config } from "@lngkit/project";
import { isNamedLikeTest, isSkippedFolder, skipMarkOf } from "./default-skips.ts";
import { isSource } from "./file-types.ts";
import { isIgnored, withGitignore, type IgnoreRules } from "./gitignore.ts";
import { compileGlob, type Glob } from "./globs.ts";

/** Paths are relative to the root, with forward slashes. */
export interface Listing {
  /** The files whose messages are collected. */
  sources: string[];
  /** Every source that is neither ignored nor built, whether the config includes it or not. */
  present: Set<string>;
  /** Every `package.json` among them. */
  manifests: string[];
  /** Every folder that was entered. */
  folders: Set<string>;
  /** Those of them that have a tsconfig. */
  tsconfigs: Set<string>;
  /** Those that have a `package.json` or a `project.json`, ending with a slash. */
  projects: Set<string>;
  /** Whether a file that was skipped counts after all once a source imports it, as `pages/test/quiz.ts` does. */
  countsIfImported(file: string): boolean;
}

interface Folder {
  /** Its path, ending with a slash unless it is the root. */
  prefix: string;
  ignores: IgnoreRules;
  /** Inside a skipped folder: the includes that name it, and so lift the skip. */
  lifts?: Glob[];
}

export const TSCONFIG_NAMES = ["tsconfig.json", "jsconfig.json", "tsconfig.base.json"];
const SETTINGS = new Set([".gitignore", "package.json", "project.json", ...TSCONFIG_NAMES]);

/** With `within`, only that folder is listed, so an include need not match anything. */
export function listFiles(
  config: Config,
  { within, extensions }: { within?: string; extensions?: readonly string[] } = {},
): Listing {
  const includes = config.include?.map(compileGlob);
  const excludes = config.exclude.map(compileGlob);
  const unmatched = new Set(within === undefined ? includes : []);
  const isWanted = (entry: string): boolean =>
    within === undefined || within === "." || `${within}/`.startsWith(`${entry}/`) || entry.startsWith(`${within}/`);
  const isExcluded = (file: string): boolean => excludes.some((glob) => glob.matches(file));
  const listing: Listing = {
    sources: [],
    present: new Set(),
    manifests: [],
    folders: new Set(),
    tsconfigs: new Set(),
    projects: new Set(),
    countsIfImported: (file) =>
      isNamedLikeTest(file) &&
      !/^\.\.\/|(^|\/)node_modules\//.test(file) &&
      !isExcluded(file) &&
      (includes?.some((glob) => glob.matches(file)) ?? true),
  };
  const links = new OutsideLinks(config.root);

  function visitFolder({ prefix, ignores: outer, lifts }: Folder): void {
    const entries = readFolder(config.root, prefix);
    const settings = entries.filter((entry) => SETTINGS.has(entry.name) && !entry.isDirectory());
    const has = (name: string): boolean => settings.some((entry) => entry.name === name);
    const folder = prefix.slice(0, -1) || ".";
    listing.folders.add(folder);
    if (TSCONFIG_NAMES.some(has)) listing.tsconfigs.add(folder);
    const ignores = has(".gitignore") && !lifts ? withGitignore(outer, config.root, prefix) : outer;
    if (has("package.json")) listing.manifests.push(`${prefix}package.json`);
    const besideManifest = prefix === "" || has("package.json") || has("project.json");
    if (besideManifest) listing.projects.add(prefix);
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (!isWanted(file)) continue;
      const target = entry.isSymbolicLink() ? links.follow(file) : entry;
      if (target?.isFile() && isSource(entry.name, extensions)) {
        const mark = !lifts && isIgnored(ignores, file) ? file : skipMarkOf(entry.name);
        visitFile(file, mark ? (lifts ?? includes ?? []).filter(({ pattern }) => pattern.includes(mark)) : lifts);
      } else if (target?.isDirectory()) {
        const skipped =
          isSkippedFolder(entry.name, besideManifest) && !isPackageNamedLikeTest(config.root, file, besideManifest);
        if (skipped || isIgnored(ignores, `${file}/`)) {
          const naming = (lifts ?? includes ?? []).filter(({ pattern }) => pattern.split("/").includes(entry.name));
          if (naming.length > 0) visitFolder({ prefix: `${file}/`, ignores: [], lifts: naming });
        } else {
          visitFolder({ prefix: `${file}/`, ignores, lifts });
        }
      }
    }
  }

  function visitFile(file: string, lifts: Glob[] | undefined): void {
    if (!lifts) listing.present.add(file);
    const matching = (lifts ?? includes)?.filter((glob) => glob.matches(file));
    if (matching?.length === 0) return;
    for (const glob of matching ?? []) unmatched.delete(glob);
    if (isExcluded(file)) return;
    listing.present.add(file);
    listing.sources.push(file);
  }

  visitFolder({ prefix: "", ignores: [] });
  for (const glob of unmatched) throw unmatchedInclude(config, glob);
  listing.sources.sort();
  listing.manifests.sort();
  return listing;
}

/** `packages/test` with a manifest and a `src` folder is a package, whatever it is called. */
function isPackageNamedLikeTest(root: string, folder: string, besideManifest: boolean): boolean {
  return (
    !besideManifest &&
    /\/tests?$/.test(folder) &&
    ["package.json", "src"].every((name) => fs.existsSync(path.join(root, folder, name)))
  );
}

/** Links are followed only out of the project, and each target once: what is inside is listed under its own name. */
class OutsideLinks {
  private readonly root: string;
  private readonly seen: string[];

  constructor(root: string) {
    this.root = root;
    this.seen = [fs.realpathSync(root) + path.sep];
  }

  follow(link: string): fs.Stats | undefined {
    if (!fs.existsSync(path.join(this.root, link)) || path.basename(link) === "node_modules") return undefined;
    const target = fs.realpathSync(path.join(this.root, link));
    const prefix = target.endsWith(path.sep) ? target : target + path.sep;
    if (this.seen.some((seen) => prefix.startsWith(seen) || seen.startsWith(prefix))) return undefined;
    this.seen.push(prefix);
    return fs.statSync(target);
  }
}

function readFolder(root: string, prefix: string): fs.Dirent[] {
  try {
    return fs.readdirSync(`${root}/${prefix}`, { withFileTypes: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return [];
    throw invalidFile(prefix || ".", `The folder cannot be read (${code}). Allow reading it, or add it to .gitignore.`);
  }
}

function unmatchedInclude(config: Config, { pattern }: Glob): Error {
  const position = readJsonFile(config.root, CONFIG_FILE)?.positionOf("include", config.include?.indexOf(pattern) ?? 0);
  const message = `The include "${pattern}" matches no source file. Correct it or remove it; it is relative to this file.`;
  return invalidFile(CONFIG_FILE, message, position);
}
