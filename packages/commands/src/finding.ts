import { DiagnosticError } from "@lngkit/core";

/** These come as diagnostics too, but are no fault of the project. */
const FAILURES = ["write-failed", "invalid-arguments"];

/** Whether an error is a fault in the project's files, which a command reports, and not a failure to run. */
export function isFinding(error: unknown): error is DiagnosticError {
  return error instanceof DiagnosticError && !error.diagnostics.some(({ code }) => FAILURES.includes(code));
}
