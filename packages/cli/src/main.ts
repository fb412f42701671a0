import { DiagnosticError, FILE_START, type Diagnostic } from "@lngkit/core";
import { CommanderError } from "commander";
import type { Outcome, Result } from "./outcome.ts";
import { printAnnotations, printFailure, printJson, printOutcome } from "./print.ts";
import { createProgram } from "./program.ts";

const EXIT = { fine: 0, findings: 1, couldNotRun: 2 };

/** Runs one command line and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  // Read apart from the parser, so that arguments which it refuses are answered in JSON too.
  const flags = args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
  const isWatching = flags.includes("--watch");
  const json = flags.includes("--json") ? (result: Result): void => printJson(result, isWatching) : undefined;
  let exitCode = EXIT.fine;
  const annotate = (diagnostics: Diagnostic[]): void =>
    printAnnotations(diagnostics, program.opts<{ cwd?: string }>().cwd);
  const report = (outcome: Outcome): void => {
    annotate(outcome.result.diagnostics);
    if (json) json(outcome.result);
    else printOutcome(outcome);
    exitCode = outcome.result.ok || isWatching ? EXIT.fine : EXIT.findings;
  };
  const program = createProgram(report);
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.fine;
    const diagnostics = error instanceof DiagnosticError ? error.diagnostics : [failureOf(error)];
    annotate(diagnostics);
    reportFailure(diagnostics, json);
    return EXIT.couldNotRun;
  }
}

function reportFailure(diagnostics: Diagnostic[], json: ((result: Result) => void) | undefined): void {
  if (json) json({ ok: false, diagnostics });
  else if (diagnostics[0]?.file === ".") printFailure(diagnostics[0].message);
  else printOutcome({ result: { ok: false, diagnostics }, summary: [] });
}

/** A failure with no place in a file is put down to the project's folder. */
function failureOf(error: unknown): Diagnostic {
  const place = { file: ".", ...FILE_START };
  if (error instanceof CommanderError) {
    const cause = error.code === "commander.help" ? "name a command" : error.message.replace(/^error: /, "");
    return {
      level: "error",
      code: "invalid-arguments",
      ...place,
      message: `${cause.replaceAll("\n", " ")}; see lng --help`,
    };
  }
  return {
    level: "error",
    code: "cannot-run",
    ...place,
    message: error instanceof Error ? error.message : String(error),
  };
}
