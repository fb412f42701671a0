import fs from "node:fs";
import path from "node:path";
import { decodeText, DiagnosticError, encodingOf, FILE_START, invalidFile, type Diagnostic } from "@lngkit/core";
import { writeAtomically } from "./write-atomically.ts";

const MAX_MIB = 32;

/** The sources of a project as text, which can be written back in the way each was saved. */
export class SourceTexts {
  readonly texts = new Map<string, string>();
  /** A warning for each file that is not among them. */
  readonly unread: Diagnostic[] = [];
  private readonly bytes = new Map<string, Buffer>();
  private readonly root: string;

  constructor(root: string, files: string[]) {
    this.root = fs.realpathSync(root);
    for (const file of files) {
      try {
        this.read(file);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        const problem =
          error instanceof DiagnosticError ? error : invalidFile(file, `The file cannot be read (${code}).`);
        this.unread.push({ ...problem.diagnostics[0]!, level: "warning" });
      }
    }
  }

  /** Writes nothing if one of the files has changed since it was read, or is read-only. */
  replace(changes: ReadonlyMap<string, string>): void {
    for (const file of changes.keys()) {
      this.attempt(file, (absolute) => {
        fs.accessSync(absolute, fs.constants.W_OK);
        if (fs.readFileSync(absolute).equals(this.bytes.get(file)!)) return;
        throw writeFailure(file, "The file changed during the run. Nothing was written: run lng wrap again.");
      });
    }
    for (const [file, text] of changes) {
      this.attempt(file, (absolute) => {
        const { mode } = fs.statSync(absolute);
        writeAtomically(absolute, encodeLike(this.bytes.get(file)!, text));
        fs.chmodSync(absolute, mode);
      });
    }
  }

  private read(file: string): void {
    const absolute = path.join(this.root, file);
    if (fs.realpathSync(absolute) !== absolute)
      throw invalidFile(file, "A link leads out of the project, so the file was left alone.");
    if (fs.statSync(absolute).size > MAX_MIB * 2 ** 20)
      throw invalidFile(file, `The file is larger than the limit of ${MAX_MIB} MiB.`);
    const bytes = fs.readFileSync(absolute);
    this.texts.set(file, decodeText(bytes, file));
    this.bytes.set(file, bytes);
  }

  private attempt(file: string, action: (absolute: string) => void): void {
    try {
      action(path.join(this.root, file));
    } catch (error) {
      if (error instanceof DiagnosticError) throw error;
      const { code } = error as NodeJS.ErrnoException;
      throw writeFailure(file, `The file cannot be written (${code}). Allow writing it, and run lng wrap again.`);
    }
  }
}

function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original);
  const hasMark = /^(efbbbf|fffe|feff)/.test(original.toString("hex", 0, 3));
  const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

function writeFailure(file: string, message: string): DiagnosticError {
  return new DiagnosticError({ level: "error", code: "write-failed", file, ...FILE_START, message });
}
