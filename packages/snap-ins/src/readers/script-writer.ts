import type { Script, ScriptPart } from "@lngkit/core";

export interface Range {
  start: number;
  end: number;
}

/** Text that joins, a range of the file, or code that stands for a place in it. */
export type Piece = string | Range | ScriptPart | Piece[];

/** A name that nothing declares: its value is unknown, and what is passed to it escapes. */
export const UNKNOWN = "__lngUnknown";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** Writes the script that stands for a component. */
export class ScriptWriter {
  readonly parts: ScriptPart[] = [];
  readonly source: string;
  readonly language: Script["language"];
  deferred = false;

  constructor(source: string, language: Script["language"]) {
    this.source = source;
    this.language = language;
  }

  write(...pieces: Piece[]): void {
    const { deferred } = this;
    for (const piece of pieces) {
      if (Array.isArray(piece)) for (const inner of piece) this.write(inner);
      else if (typeof piece === "string") this.parts.push({ code: piece, deferred });
      else if ("code" in piece) this.parts.push({ ...piece, deferred });
      else this.parts.push({ code: this.source.slice(piece.start, piece.end), offset: piece.start, deferred });
    }
  }

  /** An expression whose value is shown or tested. It may end in a line comment. */
  evaluate(expression: Piece): void {
    this.write("(", expression, "\n);");
  }

  /** An expression whose value goes to other code, as a prop does. */
  handOver(expression: Piece): void {
    this.write(`${UNKNOWN}((`, expression, "\n));");
  }

  /** The target of a two-way binding, which is therefore no constant. */
  overwrite(target: Piece): void {
    this.write("(", target, `\n) = ${UNKNOWN};`);
  }

  defineType(name: string, parameters: string[], type: string): void {
    const list = parameters.join(", ");
    if (this.language.startsWith("ts")) this.write(`type ${name}<${list}> = ${type};`);
    else this.write(`\n/** @template ${list}\n@typedef {${type}} ${name} */\n;`);
  }

  /** Bindings are followed through the value, while the type checker believes the type. */
  declare(name: string, type: string, value = UNKNOWN): void {
    const isTypeScript = this.language.startsWith("ts");
    this.write(
      isTypeScript ? `const ${name}: ${type} = ${value};` : `\n/** @type {${type}} */\nconst ${name} = ${value};`,
    );
  }
}

/** Each word that may name a variable. One too many does no harm. */
export function namesIn(code: string): { name: string; index: number }[] {
  return [...code.matchAll(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu)]
    .map(({ 0: name, index }) => ({ name, index }))
    .filter(({ name }) => !RESERVED.has(name));
}
