import { decodeText, decodeTextLoosely, DiagnosticError, type Diagnostic } from "@lngkit/core";
import type { ExtractionCache } from "../cache/extraction-cache.ts";
import type { FileRecord, StoredSummary } from "../cache/file-record.ts";
import { hashOf } from "../cache/hash.ts";
import { stampOf, UNSETTLED } from "../cache/stamp.ts";
import { summarize, type SummaryRequest } from "../summary/summarize.ts";
import type { Summary } from "../summary/summary.ts";
import { Code, type LoadedReader } from "./code.ts";
import { isScript, isSource } from "./file-types.ts";
import { outlineOf, type Outline } from "./outline.ts";
import { readSource } from "./read-source.ts";

const NO_OUTLINE: Outline = { specifiers: [], suspects: [] };

/**
 * The text, outline and summary of each file: made when first asked for, or taken from the cache if there is one and
 * the file is unchanged. A file that fails leaves a diagnostic.
 */
export class Sources {
  readonly root: string;
  /** The files that this run has looked at. */
  readonly records = new Map<string, FileRecord>();
  readonly failures = new Map<string, Diagnostic[]>();
  private readonly cache: ExtractionCache | undefined;
  private readonly readers: readonly LoadedReader[];
  private readonly prepared = new Map<string, { stored: StoredSummary; request: SummaryRequest; summary?: Summary }>();

  constructor(root: string, cache?: ExtractionCache, readers: readonly LoadedReader[] = []) {
    this.readers = readers;
    this.root = root;
    this.cache = cache;
  }

  text(file: string): string {
    return this.attempt(file, () => decodeTextLoosely(this.bytes(file))) ?? "";
  }

  /** The script in a file; empty if its reader fails. */
  code(file: string): Code {
    return this.attempt(file, () => new Code(file, this.text(file), this.readerOf(file)?.reader)) ?? new Code(file, "");
  }

  canRead(file: string): boolean {
    return isScript(file) || !!this.readerOf(file);
  }

  readerOf(file: string): LoadedReader | undefined {
    return this.readers.find(({ reader }) => reader.extensions.some((extension) => file.endsWith(extension)));
  }

  outline(file: string): Outline {
    return this.record(file).outline;
  }

  /** A file that cannot be read leaves no diagnostic here: the project may no longer need it. */
  hashOf(file: string): string | undefined {
    const { hash } = this.record(file);
    if (!this.failures.delete(file)) return hash;
    this.records.delete(file);
    return undefined;
  }

  /** The summary that was last prepared, or else one that holds the file's constants. */
  summary(file: string): Summary | undefined {
    if (!this.prepared.has(file)) this.prepare(file, { follow: [] });
    const prepared = this.prepared.get(file);
    if (!prepared || prepared.summary || prepared.stored.failure) return prepared?.summary;
    const { stored, request } = prepared;
    const json = typeof stored.json === "object" ? this.cache?.fetch(stored.json) : stored.json;
    if (json !== undefined) return (prepared.summary = JSON.parse(json) as Summary);
    // That part of the cache is damaged.
    this.record(file).summaries = [];
    this.prepare(file, request);
    return this.summary(file);
  }

  prepare(file: string, request: SummaryRequest): void {
    if (!this.canRead(file)) return;
    const record = this.record(file);
    const typed = request.typed && hashOf(JSON.stringify(request.typed));
    let stored = record.summaries.find(
      (each) => each.typed === typed && request.follow.every((one) => each.follow.includes(one)),
    );
    if (!stored) {
      stored = { follow: request.follow, typed, ...this.summarized(file, request) };
      record.summaries = [...record.summaries.filter((each) => !each.typed !== !typed), stored];
      this.cache?.touch(file);
    }
    if (stored.failure) this.failures.set(file, stored.failure);
    this.prepared.set(file, { stored, request });
  }

  /** The answer to a question that depends on the file's content and on `context` alone. It must be plain JSON. */
  remember<Answer>(file: string, question: string, context: string, compute: () => Answer): Answer {
    if (!this.cache) return compute();
    const { answers } = this.record(file);
    const known = answers[question];
    if (known?.[0] === context) return known[1] as Answer;
    const answer = compute();
    answers[question] = [context, answer];
    this.cache.touch(file);
    return answer;
  }

  /** Whether `remember` would answer without computing. */
  knows(file: string, question: string, context: string): boolean {
    return this.record(file).answers[question]?.[0] === context;
  }

  /** Notes that answers about other files depend on this one. */
  share(file: string): void {
    this.cache?.content.shared.set(file, this.record(file).hash);
  }

  private summarized(file: string, request: SummaryRequest): Pick<StoredSummary, "json" | "failure"> {
    const summary = this.attempt(file, () =>
      summarize(new Code(file, decodeText(this.bytes(file), file), this.readerOf(file)?.reader), request),
    );
    // As JSON it is smaller, and its strings no longer keep the whole source in memory.
    return summary ? { json: JSON.stringify(summary) } : { failure: this.failures.get(file) };
  }

  private record(file: string): FileRecord {
    let record = this.records.get(file);
    if (!record) this.records.set(file, (record = this.load(file)));
    return record;
  }

  private load(file: string): FileRecord {
    const cached = this.cache?.content.records.get(file);
    const onDisk = this.cache ? stampOf(`${this.root}/${file}`) : UNSETTLED;
    const stamp = onDisk === UNSETTLED ? onDisk : onDisk + this.readerIdOf(file);
    if (cached?.stamp === stamp && stamp !== UNSETTLED) return cached;
    this.cache?.touch(file);
    const bytes = this.attempt(file, () => readSource(this.root, file));
    if (!bytes) return { stamp: UNSETTLED, hash: "", outline: NO_OUTLINE, summaries: [], answers: {} };
    const hash = this.cache ? this.hashOfContent(file, bytes) : "";
    if (cached?.hash === hash) return Object.assign(cached, { stamp });
    const reader = this.readerOf(file)?.reader;
    const outline = reader || isSource(file) ? outlineOf(decodeTextLoosely(bytes), file, reader) : NO_OUTLINE;
    return { stamp, hash, outline, summaries: [], answers: {} };
  }

  /** To another reader, the same bytes are another content. */
  private hashOfContent(file: string, bytes: Uint8Array): string {
    const id = this.readerIdOf(file);
    return id ? `${hashOf(bytes)} ${id}` : hashOf(bytes);
  }

  private readerIdOf(file: string): string {
    const reader = this.readerOf(file);
    return reader ? reader.id + (reader.idFor?.(file) ?? "") : "";
  }

  private bytes(file: string): Uint8Array {
    const record = this.record(file);
    let bytes: Uint8Array | undefined;
    try {
      return (bytes = readSource(this.root, file));
    } finally {
      // A file that is saved during a run has answers for two contents, so none of them may be used again.
      if (this.cache && (!bytes || this.hashOfContent(file, bytes) !== record.hash))
        Object.assign(record, { stamp: UNSETTLED, hash: "" });
    }
  }

  private attempt<Result>(file: string, make: () => Result): Result | undefined {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      this.failures.set(file, error.diagnostics);
      return undefined;
    }
  }
}
