import type { Diagnostic } from "@lngkit/core";

/** What every command's data has in common. `--json` prints the data as it is. */
export interface Result {
  ok: boolean;
  diagnostics: Diagnostic[];
}

export interface Outcome {
  result: Result;
  /** The lines that tell a person what happened. */
  summary: string[];
}
