import { compareDiagnostics, positionAt, type Diagnostic } from "@lngkit/core";
import type { Place, Problem } from "./link/findings.ts";
import { obtain } from "./obtain.ts";
import type { Sources } from "./sources/sources.ts";

const IGNORE = /^\s*(?:\/\/|\{?\s*\/\*+|<!--)\s*lng-ignore(?![\w-])/;

/** Turns offsets into lines, which is put off until a place is reported. */
export class Locator {
  private readonly sources: Sources;
  private readonly texts = new Map<string, string>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  describe({ file, start }: Place): string {
    return `${file}:${positionAt(this.textOf(file), start).line}`;
  }

  /** Whether `// lng-ignore` stands above the line. */
  isAccepted({ file, start, anchor = start }: Place): boolean {
    const text = this.textOf(file);
    return text.includes("lng-ignore") && [start, anchor].some((offset) => IGNORE.test(lineAbove(text, offset)));
  }

  /** Sorted, each once, without the accepted ones. A conflict cannot be accepted: no file can hold both keys. */
  diagnosticsOf(problems: Problem[]): Diagnostic[] {
    const distinct = new Map(
      problems.map((problem) => [`${problem.file} ${problem.start} ${problem.message}`, problem]),
    );
    return [...distinct.values()]
      .filter((problem) => problem.code === "key-conflict" || !this.isAccepted(problem))
      .map(({ level, code, file, start, message }) => ({
        level,
        code,
        file,
        ...positionAt(this.textOf(file), start),
        message,
      }))
      .sort(compareDiagnostics);
  }

  private textOf(file: string): string {
    return obtain(this.texts, file, () => this.sources.text(file));
  }
}

function lineAbove(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 10_000), offset);
  return before.split(/\r\n?|\n/).at(-2) ?? "";
}
