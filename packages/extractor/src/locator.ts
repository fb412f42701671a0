import { compareDiagnostics, positionAt, type Diagnostic, type Position } from "@lngkit/core";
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
    const text = this.textOf(file);
    const accepted =
      text.includes("lng-ignore") && [start, anchor].some((offset) => IGNORE.test(lineAbove(text, offset)));
    return [positionAt(text, start), accepted];
  }

  private textOf(file: string): string {
    return obtain(this.texts, file, () => this.sources.text(file));
  }
}

function lineAbove(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - 10_000), offset);
  return before.split(/\r\n?|\n/).at(-2) ?? "";
}
