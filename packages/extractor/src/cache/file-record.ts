import type { Diagnostic } from "@lngkit/core";
import type { Outline } from "../sources/outline.ts";

/** What is known of one file. It holds for as long as the file's content has this hash. */
export interface FileRecord {
  stamp: string;
  hash: string;
  outline: Outline;
  /** At most two: one without the type checker's marks, and one with. */
  summaries: StoredSummary[];
  /** Answers to questions about the file, each with all else that it depends on. */
  answers: Record<string, [context: string, answer: unknown]>;
}

export interface StoredSummary {
  follow: readonly string[];
  /** The hash of the type checker's marks, if it was made with any. */
  typed?: string;
  /** Why the file has no summary. */
  failure?: Diagnostic[];
  /** The summary as JSON, which is parsed only if the file has to be linked again. */
  json?: string | Shelved;
}

/** A place in the cache's base file. */
export type Shelved = [start: number, length: number, checksum: number];
