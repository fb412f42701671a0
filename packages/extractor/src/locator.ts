import { compareDiagnostics, positionAt, type Diagnostic, type Position } from "@lngkit/core";
import type { Place, Problem } from "./link/findings.ts";
import { obtain } from "./obtain.ts";
import type { Code } from "./sources/code.ts";
import type { Sources } from "./sources/sources.ts";

const IGNORE = /^\s*(?:\/\/|\{?\s*\/\*+|<!--)\s*lng-ignore(?![\w-])/;

/** Turns offsets into lines, which is put off until a place is reported. */
export class Locator {
  private readonly sources: Sources;
  private readonly codes = new Map<string, Code>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  describe({ file, start }: Place): string {
    return `${file}:${this.locate(file, start, start)[0].line}`;
  }

  /** Sorted, each once, without the accepted ones. A conflict cannot be accepted: no file can hold both keys. */
  diagnosticsOf(problems: Problem[]): Diagnostic[] {
    const distinct = new Map(
      problems.map((problem) => [`${problem.file} ${problem.start} ${problem.message}`, problem]),
    );
    return [...distinct.values()]
      .flatMap(({ level, code, file, start, anchor = start, message }) => {
        const [position, accepted] = this.sources.remember(file, `at ${start} ${anchor}`, "", () =>
          this.locate(file, start, anchor),
        );
        return accepted && code !== "key-conflict" ? [] : { level, code, file, ...position, message };
      })
      .sort(compareDiagnostics);
  }

  /** The line, and whether `// lng-ignore` stands above it. */
  private locate(file: string, start: number, anchor: number): [Position, accepted: boolean] {
    const code = obtain(this.codes, file, () => this.sources.code(file));
    const offsets = [start, anchor].map((offset) => code.offsetInFile(offset));
    const accepted =
      code.source.includes("lng-ignore") && offsets.some((offset) => IGNORE.test(lineAbove(code.source, offset)));
    return [positionAt(code.source, code.offsetInFile(start)), accepted];
  }
}

function lineAbove(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 10_000), offset);
  return before.split(/\r\n?|\n/).at(-2) ?? "";
}
