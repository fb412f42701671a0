/** Why a file cannot be read or written, and what to do. The command that catches it adds the file's name. */
export class FormatError extends Error {
  /** The line or row. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}
