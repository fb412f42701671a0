import type { Code } from "../sources/code.ts";
import { parse } from "./parse.ts";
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
export function summarize(code: Code, { follow, typed }: SummaryRequest): Summary {
  try {
    const walk = new Walk(code.isTypeScript, typed);
    visitStatements(walk, parse(code).body);
    walk.finish();
    noteTypeQueries(walk, code.text, follow);
    const followed = new Set(follow);
    const summary = prune(walk, (specifier) => followed.has(specifier));
    for (const use of summary.uses) if ("atImport" in use && use.atImport) use.atImport = !code.isDeferred(use.start);
    return summary;
  } catch (error) {
    if (error instanceof RangeError) throw code.parseError(0, "The code is nested too deeply. Split it up");
    throw error;
  }
}
