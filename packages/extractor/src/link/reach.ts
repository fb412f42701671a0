import { hashOf } from "../cache/hash.ts";
import { obtain } from "../obtain.ts";
import type { Listing } from "../sources/list-files.ts";
import type { TypedSpans } from "../summary/summary.ts";
import type { Workspace } from "../workspace.ts";
import { Evaluator } from "./evaluator.ts";
import { FOLLOWED, leadsOf, MISSING, type Lead } from "./imports.ts";
import { namesPattern } from "./names-pattern.ts";
import { provisionOf } from "./provision.ts";
import { TextCalls } from "./text-calls.ts";

/**
 * Works out which files can reach a catalog, and has only those parsed: the ones that import lngkit, then the importers
 * of whatever turns out to export something of it, and so on.
 */
export class Reach {
  readonly workspace: Workspace;
  /** The files whose messages are collected. */
  readonly collected: Set<string>;
  /** The imports to follow in each file that can reach a catalog. */
  readonly followed = new Map<string, Set<string>>();
  /** The files that export something of lngkit's. */
  readonly providers = new Set<string>();
  /** The names under which they export a catalog or a `text` function. */
  readonly providedNames = new Set<string>();
  private readonly indexes = new Map<string, number>();
  private readonly imports = new Map<string, Lead[]>();
  private readonly typed = new Map<string, TypedSpans>();
  private readonly pending = new Set<string>();
  private round = 0;
  /** Stands for all that has been found so far, which every answer of this round depends on. */
  private state: string;

  constructor(workspace: Workspace, listing: Listing) {
    this.workspace = workspace;
    this.state = workspace.linkEpoch;
    this.collected = new Set(listing.sources);
    listing.sources.forEach((file, index) => this.indexes.set(file, index));
    // A file that is not collected can still pass a catalog on, so imports are followed out of the list.
    const files = new Set(listing.sources);
    for (const importer of files) {
      workspace.onProgress("Reading", this.imports.size, files.size);
      const leads = leadsOf(workspace, importer, this.indexes);
      this.imports.set(importer, leads);
      this.followWhere(importer, (lead) => lead === FOLLOWED);
      for (const lead of leads) {
        if (typeof lead !== "string" || files.has(lead)) continue;
        if (listing.countsIfImported(lead)) this.collected.add(lead);
        files.add(lead);
      }
    }
  }

  importersOf(file: string): string[] {
    const lead = this.indexes.get(file) ?? file;
    return [...this.imports.keys()].filter((importer) => this.imports.get(importer)?.includes(lead));
  }

  addTypes(file: string, spans: TypedSpans): void {
    this.typed.set(file, spans);
    obtain(this.followed, file, () => new Set());
    this.pending.add(file);
    this.state = hashOf(JSON.stringify([this.state, file, spans]));
  }

  /** The answer to a question about one file in the present round, from the cache if nothing that it rests on changed. */
  remember<Answer>(file: string, question: string, compute: () => Answer): Answer {
    return this.workspace.sources.remember(file, `${question} ${this.round}`, this.state, compute);
  }

  /** Summarises files until no more can reach a catalog, and gives an evaluator over them. */
  settle(): Evaluator {
    for (;;) {
      this.summarizePending();
      const evaluator = new Evaluator(this.workspace, {
        enters: (file) => this.providers.has(file),
        suspects: (importer, specifier) => !!this.followed.get(importer)?.has(specifier),
      });
      const found = this.findProviders(evaluator);
      this.round++;
      this.state = hashOf(JSON.stringify([this.state, [...found], [...this.providedNames]])).slice(0, 16);
      if (found.size > 0) this.followImportsOf(found);
      else this.followNamesakes();
      if (found.size === 0 && this.pending.size === 0) return evaluator;
    }
  }

  private followWhere(importer: string, wanted: (lead: Lead) => boolean): void {
    this.imports.get(importer)?.forEach((lead, index) => {
      if (!wanted(lead)) return;
      const specifier = this.workspace.sources.outline(importer).specifiers[index] ?? "";
      const specifiers = obtain(this.followed, importer, () => new Set());
      if (!specifiers.has(specifier)) this.pending.add(importer);
      specifiers.add(specifier);
    });
  }

  private summarizePending(): void {
    let done = 0;
    for (const file of this.pending) {
      this.workspace.onProgress("Parsing", done++, this.pending.size);
      this.workspace.sources.prepare(file, {
        follow: [...(this.followed.get(file) ?? [])],
        typed: this.typed.get(file),
      });
    }
    this.pending.clear();
  }

  private findProviders(evaluator: Evaluator): Set<string> {
    const calls = new TextCalls(evaluator);
    const found = new Set<string>();
    for (const file of this.followed.keys()) {
      const names = this.remember(file, "provides", () => provisionOf(evaluator, calls, file));
      if (names && !this.providers.has(file)) found.add(file);
      for (const name of names ?? []) this.providedNames.add(name);
    }
    return found;
  }

  private followImportsOf(providers: Set<string>): void {
    for (const file of providers) this.providers.add(file);
    const leads = new Set([...providers].map((file) => this.indexes.get(file) ?? file));
    for (const importer of this.imports.keys()) this.followWhere(importer, (lead) => leads.has(lead));
  }

  /** A bundler's alias can look like a package. It is suspect where the file uses a name that a provider exports. */
  private followNamesakes(): void {
    if (this.providedNames.size === 0) return;
    const { sources } = this.workspace;
    const names = namesPattern(this.providedNames);
    const context = hashOf(names.source).slice(0, 16);
    for (const [importer, leads] of this.imports) {
      if (!leads.includes(MISSING)) continue;
      const mentions = sources.remember(importer, "namesake", context, () => names.test(sources.text(importer)));
      if (mentions) this.followWhere(importer, (lead) => lead === MISSING);
    }
  }
}
