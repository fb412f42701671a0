import fs from "node:fs";
import path, { posix } from "node:path";
import { DiagnosticError } from "@lngkit/core";
import { readJsonFile } from "@lngkit/project";
import { ts } from "ts-morph";
import type { DeclaredCatalog } from "./catalogs.ts";
import { bindingsOf, isCommonJs } from "./imports.ts";

/** How a relative import ends: as `./lng`, `./lng.js` or `./lng.ts`. */
export type Ending = "none" | "js" | "ts";

type Manifest = Record<string, Record<string, unknown> | string | undefined>;

/** Answers what the files around a source say about it. Paths are relative to the root. */
export class Layout {
  readonly root: string;
  private readonly manifests = new Map<string, Manifest>();
  private readonly endings = new Map<string, Ending>();

  constructor(root: string) {
    this.root = root;
  }

  /** The first of these files in the nearest folder above a file that has one. */
  nearest(file: string, names: string[]): string | undefined {
    return foldersOf(file)
      .flatMap((folder) => names.map((name) => posix.join(folder, name)))
      .find((candidate) => fs.existsSync(path.join(this.root, candidate)));
  }

  packageOf(file: string): string {
    return posix.dirname(this.nearest(file, ["package.json", "project.json"]) ?? ".");
  }

  dependsOn(file: string, name: string): boolean {
    return foldersOf(file).some((folder) => {
      const manifest = this.manifest(folder);
      return ["dependencies", "devDependencies", "peerDependencies"].some((field) => name in Object(manifest[field]));
    });
  }

  isModule(file: string): boolean {
    return (
      /\.m[jt]s$/.test(file) ||
      this.manifest(posix.dirname(this.nearest(file, ["package.json"]) ?? ".")).type === "module"
    );
  }

  /** The catalog of the same package that shares most of the file's path, and then lies highest. */
  nearestCatalog(file: string, catalogs: DeclaredCatalog[]): DeclaredCatalog | undefined {
    const home = this.packageOf(file);
    const steps = (catalog: DeclaredCatalog): string[] => posix.relative(posix.dirname(file), catalog.file).split("/");
    const descents = (catalog: DeclaredCatalog): number => steps(catalog).filter((step) => step !== "..").length;
    return catalogs
      .filter((catalog) => catalog.isExported && this.packageOf(catalog.file) === home)
      .toSorted((a, b) => descents(a) - descents(b) || steps(a).length - steps(b).length)[0];
  }

  /** Remembers how a file's imports end, for the files of its package that have none. */
  learnEnding(source: ts.SourceFile, file: string): void {
    const ending = endingIn(source);
    if (ending) this.endings.set(this.packageOf(file) + isTypeScript(file), ending);
  }

  specifier(source: ts.SourceFile, file: string, target: string, fallback: Ending): string {
    const byDefault = isTypeScript(file) ? fallback : this.isModule(file) && !isCommonJs(source) ? "ts" : "none";
    const ending = endingIn(source) ?? this.endings.get(this.packageOf(file) + isTypeScript(file)) ?? byDefault;
    const relative = posix.relative(posix.dirname(file), target).replace(/^(?!\.\.\/)/, "./");
    if (ending === "ts") return relative;
    if (ending === "none" && /\.[jt]sx?$/.test(relative)) return relative.replace(/\.\w+$/, "");
    return relative.replace(/\.([cm]?)tsx?$/, ".$1js");
  }

  /** A damaged manifest is for other commands to report. */
  private manifest(folder: string): Manifest {
    if (!this.manifests.has(folder)) {
      try {
        this.manifests.set(
          folder,
          Object(readJsonFile(this.root, posix.join(folder, "package.json"))?.value) as Manifest,
        );
      } catch (error) {
        if (!(error instanceof DiagnosticError)) throw error;
      }
    }
    return this.manifests.get(folder) ?? {};
  }
}

function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

function foldersOf(file: string): string[] {
  const folder = posix.dirname(file);
  return folder === "." ? ["."] : [folder, ...foldersOf(folder)];
}

function endingIn(source: ts.SourceFile): Ending | undefined {
  const specifiers = bindingsOf(source).flatMap(({ specifier }) => (specifier.startsWith(".") ? specifier : []));
  if (specifiers.some(isTypeScript)) return "ts";
  if (specifiers.some((specifier) => /\.[cm]?jsx?$/.test(specifier))) return "js";
  return specifiers.some((specifier) => posix.extname(specifier) === "") ? "none" : undefined;
}
