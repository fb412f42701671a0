import { decodeText, decodeTextLoosely, DiagnosticError, type Diagnostic } from "@lngkit/core";
import { summarize, type SummaryRequest } from "../summary/summarize.ts";
import type { Summary } from "../summary/summary.ts";
import { isScript } from "./file-types.ts";
import { outlineOf, type Outline } from "./outline.ts";
import { readSource } from "./read-source.ts";

const NO_OUTLINE: Outline = { specifiers: [], callsText: false };

/** The text, outline and summary of each file, made when first asked for. A file that fails leaves a diagnostic. */
export class Sources {
  readonly root: string;
  private readonly failures = new Map<string, Diagnostic[]>();
  private readonly outlines = new Map<string, Outline>();
  private readonly summaries = new Map<string, Summary | undefined>();

  constructor(root: string) {
    this.root = root;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.failures.values()].flat();
  }

  text(file: string): string {
    return this.attempt(file, () => decodeTextLoosely(readSource(this.root, file))) ?? "";
  }

  outline(file: string): Outline {
    let outline = this.outlines.get(file);
    if (!outline)
      this.outlines.set(file, (outline = this.attempt(file, () => outlineOf(this.text(file))) ?? NO_OUTLINE));
    return outline;
  }

  /** The summary that was last prepared, or else one that holds the file's constants. */
  summary(file: string): Summary | undefined {
    if (!this.summaries.has(file)) this.prepare(file, { follow: [] });
    return this.summaries.get(file);
  }

  prepare(file: string, request: SummaryRequest): void {
    const make = (): Summary => summarize(file, decodeText(readSource(this.root, file), file), request);
    this.summaries.set(file, isScript(file) ? this.attempt(file, make) : undefined);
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
