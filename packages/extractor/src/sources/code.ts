import { DiagnosticError, positionAt, type Reader, type Script, type ScriptPart } from "@lngkit/core";

/** A reader snap-in. Its `id` changes with its code, so that the cache can tell. */
export interface LoadedReader {
  id: string;
  /** The rest of the id, where that differs by file. */
  idFor?: (file: string) => string;
  reader: Reader;
}

export function extensionsOf(readers: readonly LoadedReader[]): string[] {
  return readers.flatMap(({ reader }) => reader.extensions);
}

export type Language = Script["language"] | "dts";

/** The script in a file. Summaries count offsets in `text`, which for a component is not the file's own. */
export class Code {
  readonly file: string;
  readonly source: string;
  readonly text: string;
  readonly language: Language;
  private readonly parts: (ScriptPart & { start: number })[] = [];

  constructor(file: string, source: string, reader?: Reader) {
    this.file = file;
    this.source = source;
    const script = reader && this.read(reader);
    this.language = script?.language ?? languageOf(file);
    this.text = script ? "" : source;
    for (const part of script?.parts ?? []) {
      this.parts.push({ ...part, start: this.text.length });
      this.text += part.code;
    }
  }

  get isTypeScript(): boolean {
    return this.language.includes("ts");
  }

  /** Where an offset of the script is in the file. Code that only joins parts counts as the end of the part before it. */
  offsetInFile(offset: number): number {
    const part = this.parts.findLast((each) => each.start <= offset && each.offset !== undefined);
    if (!part) return this.parts.length === 0 ? offset : 0;
    return Math.min((part.offset ?? 0) + Math.min(offset - part.start, part.code.length), this.source.length);
  }

  isDeferred(offset: number): boolean {
    return !!this.parts.findLast(({ start }) => start <= offset)?.deferred;
  }

  parseError(offsetInFile: number, fix: string): DiagnosticError {
    const message = `${fix}, or add the file to "exclude" in lngkit.config.json.`;
    const position = positionAt(this.source, offsetInFile);
    return new DiagnosticError({ level: "error", code: "parse-error", file: this.file, ...position, message });
  }

  private read(reader: Reader): Script {
    const name = `The reader for ${reader.extensions.join(", ")}`;
    let script: Script | undefined;
    try {
      script = reader.read(this.source, this.file);
    } catch (error) {
      const fault = Object(error) as { message?: string; offset?: number; fix?: string };
      const { message = String(error), offset = 0, fix = "Mend the file" } = fault;
      throw this.parseError(offset, `${name} failed: ${message.replace(/\.$/, "")}. ${fix}`);
    }
    const isScript =
      /^[jt]sx?$/.test(script?.language) &&
      Array.isArray(script.parts) &&
      script.parts.every((part) => typeof part?.code === "string");
    if (!isScript) throw this.parseError(0, `${name} did not return { language, parts }. Mend that snap-in`);
    return script;
  }
}

function languageOf(file: string): Language {
  if (/\.d\.([^./]+\.)?[cm]?ts$/.test(file)) return "dts";
  if (file.endsWith(".tsx")) return "tsx";
  return /\.[cm]?ts$/.test(file) ? "ts" : "jsx";
}
