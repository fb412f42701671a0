import { inlineKey, messageProblem } from "@lngkit/core";
import type { Call, Read } from "../summary/summary.ts";
import { declareCatalog } from "./catalog-tree.ts";
import { isCarrier } from "./contents.ts";
import { ANY_MEMBER, type Fact, type FunctionFact } from "./facts.ts";
import { checkUnresolved, linkReceiver } from "./link-escape.ts";
import type { LinkedFile } from "./linked-file.ts";
import type { Outcome } from "./text-calls.ts";

export function linkCall(file: LinkedFile, call: Call): void {
  const { evaluator, calls, findings } = file.linking;
  const callees = file.evaluate(call.value);
  noteReads(file, call, callees);
  collect(file, call, calls.outcomesOf(call, file.name));
  for (const callee of callees) {
    if (callee.is === "api" && callee.name === "catalog") declareCatalog(evaluator, findings, call, file.name);
    if (callee.is === "function" && call.dropsResult) checkResult(file, callee, call);
    if (callee.is === "unresolved" && !callees.some(({ is }) => is === "text"))
      checkUnresolved(file, callee, call, call.args.length > 0);
    if (callee.is === "catalog" && callee.path[0] === ANY_MEMBER && mayBeText(file, call)) {
      file.reportEscape(call, "This may call `text` or `rich`, under a name that is not constant. Write the name out.");
    }
  }
  if (callees.some(({ is }) => is === "unknown" || is === "undefined" || is === "catalog")) linkReceiver(file, call);
}

function checkResult(file: LinkedFile, callee: FunctionFact, call: Call): void {
  const contents = file.contents(file.linking.evaluator.resultOf(callee));
  if (contents.some(({ fact }) => isCarrier(fact) || fact.is === "function")) {
    file.reportEscape(call, "A method called `text` is taken to give a text, but this one gives a catalog. Rename it.");
  }
}

export function noteReads(file: LinkedFile, use: Call | Read, facts: Fact[]): void {
  for (const fact of facts) {
    if (fact.is !== "catalog" || fact.namespace === null || fact.path.length === 0) continue;
    const { namespace, path } = fact;
    file.linking.findings.reads.push({
      ...file.at(use),
      namespace,
      path,
      called: use.kind === "call",
      atImport: use.atImport,
    });
  }
}

function collect(file: LinkedFile, call: Call, outcomes: Outcome[]): void {
  const { findings } = file.linking;
  if (outcomes.length > 0 && outcomes.every(({ namespace }) => namespace === null)) {
    return file.reportEscape(
      call,
      "The type of this catalog does not say which namespace it has. Declare it as `typeof Lng`.",
    );
  }
  for (const { namespace, reading } of outcomes) {
    if (namespace === null) continue;
    if (reading.is === "message") {
      const { message } = reading;
      const problem = messageProblem(message);
      if (problem) findings.error("invalid-message", file.atMessage(call), problem);
      else findings.occurrences.push({ ...file.atMessage(call), namespace, key: inlineKey(message), message });
      if (call.atImport) findings.frozen.push(file.at(call));
    } else if (reading.is === "invalid") {
      findings.error("invalid-message", file.atMessage(call), reading.problem);
    } else if (reading.is === "dynamic" || reading.file !== file.name || !call.forwards.includes(reading.owner)) {
      file.reportDynamic(call);
    }
  }
}

/** `Lng[name]("Save")` passes a text, where a member would be passed its values. */
function mayBeText(file: LinkedFile, { value, args }: Call): boolean {
  const onRoot =
    value.is !== "member" || file.evaluate(value.of).some((fact) => fact.is === "catalog" && fact.path.length === 0);
  const { constants } = file.linking.evaluator;
  return (
    onRoot &&
    constants.argument(args, 0, file.name).some((fact) => {
      if (fact.is !== "object") return fact.is === "constant" || fact.is === "descriptor";
      return ["text", "other"].some((name) => constants.fields.of(fact).named.has(name));
    })
  );
}
