import { obtain } from "../obtain.ts";
import { LIBRARY, UNRESOLVED } from "../resolve/resolver.ts";
import type { Listing } from "../sources/list-files.ts";
import { DYNAMIC_SPECIFIER, type TypedSpans } from "../summary/summary.ts";
import { contentsOf, RESULT, type Content } from "./contents.ts";
import { Evaluator, type Workspace } from "./evaluator.ts";
import { namesPattern } from "./names-pattern.ts";
import { TextCalls } from "./text-calls.ts";

interface Import {
  importer: string;
  specifier: string;
}

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(\/|$)/;

/**
 * Works out which files can reach a catalog, and has only those parsed: the ones that import lngkit, then the importers
 * of whatever turns out to export something of it, and so on.
 */
export class Reach {
  /** The files whose messages are collected. */
  readonly collected: Set<string>;
  /** The imports to follow in each file that can reach a catalog. */
  readonly followed = new Map<string, Set<string>>();
  /** The files that export something of lngkit's. */
  readonly providers = new Set<string>();
  /** The names under which they export a catalog or a `text` function. */
  readonly providedNames = new Set<string>();
  private readonly workspace: Workspace;
  private readonly importsOf = new Map<string, Import[]>();
  private readonly typed = new Map<string, TypedSpans>();
  private readonly pending = new Set<string>();
  private missingPackages: Import[] = [];

  constructor(workspace: Workspace, listing: Listing) {
    this.workspace = workspace;
    this.collected = new Set(listing.sources);
    // A file that is not collected can still pass a catalog on, so imports are followed out of the list.
    const files = new Set(listing.sources);
    for (const importer of files) {
      const { specifiers, callsText } = workspace.sources.outline(importer);
      for (const specifier of specifiers) {
        const target = workspace.resolver.resolve(specifier, importer);
        if (typeof target === "string") {
          obtain(this.importsOf, target, () => []).push({ importer, specifier });
          if (!files.has(target) && listing.countsIfImported(target)) this.collected.add(target);
          files.add(target);
        } else if (target === LIBRARY) {
          this.follow({ importer, specifier });
        } else if (target === UNRESOLVED) {
          // What looks like a package most likely is one that is not installed; a path or an alias is the project's own.
          const isOwn = specifier !== DYNAMIC_SPECIFIER && !PACKAGE_NAME.test(specifier) && !/\s/.test(specifier);
          if (callsText || isOwn) this.follow({ importer, specifier });
          else this.missingPackages.push({ importer, specifier });
        }
      }
    }
  }

  importersOf(file: string): string[] {
    return (this.importsOf.get(file) ?? []).map(({ importer }) => importer);
  }

  addTypes(file: string, spans: TypedSpans): void {
    this.typed.set(file, spans);
    obtain(this.followed, file, () => new Set());
    this.pending.add(file);
  }

  /** Summarises files until no more can reach a catalog, and gives an evaluator over them. */
  settle(): Evaluator {
    for (;;) {
      for (const file of this.pending) {
        this.workspace.sources.prepare(file, {
          follow: [...(this.followed.get(file) ?? [])],
          typed: this.typed.get(file),
        });
      }
      this.pending.clear();
      const evaluator = new Evaluator(this.workspace, {
        enters: (file) => this.providers.has(file),
        suspects: (importer, specifier) => !!this.followed.get(importer)?.has(specifier),
      });
      const found = this.findProviders(evaluator);
      for (const file of found) {
        this.providers.add(file);
        for (const edge of this.importsOf.get(file) ?? []) this.follow(edge);
      }
      if (found.length === 0) this.followNamesakes();
      if (found.length === 0 && this.pending.size === 0) return evaluator;
    }
  }

  private follow({ importer, specifier }: Import): void {
    const specifiers = obtain(this.followed, importer, () => new Set());
    if (!specifiers.has(specifier)) this.pending.add(importer);
    specifiers.add(specifier);
  }

  private findProviders(evaluator: Evaluator): string[] {
    const calls = new TextCalls(evaluator);
    return [...this.followed.keys()].filter((file) => {
      const contents = contentsOf(evaluator, calls, [{ is: "module", file }]).filter(isProvided);
      for (const { path, fact } of contents) {
        const [name = "default", ...rest] = path;
        if (name !== "default" && rest.length === 0 && fact.is !== "api" && fact.is !== "unresolved")
          this.providedNames.add(name);
      }
      return !this.providers.has(file) && (contents.length > 0 || hasSuspectStar(evaluator, file));
    });
  }

  /** A bundler's alias can look like a package. It is suspect where the file uses a name that a provider exports. */
  private followNamesakes(): void {
    if (this.providedNames.size === 0) return;
    const mentions = new Map<string, boolean>();
    const names = namesPattern(this.providedNames);
    this.missingPackages = this.missingPackages.filter((edge) => {
      const suspect = obtain(mentions, edge.importer, () => names.test(this.workspace.sources.text(edge.importer)));
      if (suspect) this.follow(edge);
      return !suspect;
    });
  }
}

function hasSuspectStar(evaluator: Evaluator, file: string): boolean {
  const stars = evaluator.workspace.sources.summary(file)?.stars ?? [];
  return stars.some((star) => evaluator.evaluate(star, file).some(({ is }) => is === "module" || is === "unresolved"));
}

/** A function that returns a translated text provides nothing, and neither does any object built on a missing import. */
function isProvided({ path, fact }: Content): boolean {
  if (fact.is === "unresolved") return path.length === 1 && fact.path.length <= 1;
  return fact.is !== "catalog" || fact.path.length === 0 || !path.includes(RESULT);
}
