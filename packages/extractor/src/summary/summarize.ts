import { isTypeScript, parse, parseError } from "./parse.ts";
import { prune } from "./prune.ts";
import { visitStatements } from "./statements.ts";
import type { Summary, TypedSpans } from "./summary.ts";
import { noteTypeQueries } from "./type-queries.ts";
import { Walk } from "./walk.ts";

export interface SummaryRequest {
  /** The imports whose uses are wanted. Asking for more than needed changes no result. */
  follow: readonly string[];
  typed?: TypedSpans;
}

/** Summarises one file, alone. Throws a `parse-error`. */
export function summarize(file: string, source: string, { follow, typed }: SummaryRequest): Summary {
  try {
    const walk = new Walk(isTypeScript(file), typed);
    visitStatements(walk, parse(file, source).body);
    walk.finish();
    noteTypeQueries(walk, source, follow);
    const followed = new Set(follow);
    return prune(walk, (specifier) => followed.has(specifier));
  } catch (error) {
    if (error instanceof RangeError) throw parseError(file, source, 0, "The code is nested too deeply. Split it up");
    throw error;
  }
}
