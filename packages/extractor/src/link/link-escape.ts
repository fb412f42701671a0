import { DYNAMIC_SPECIFIER, UNDECLARED_SPECIFIER, type Call, type Escape, type Span } from "../summary/summary.ts";
import { isCarrier, type Content } from "./contents.ts";
import type { Fact, FunctionFact } from "./facts.ts";
import type { LinkedFile } from "./linked-file.ts";

export const TEXT_ESCAPES =
  "`text` goes where its calls cannot be followed. Call it with a constant text, or pass the catalog to a parameter of type `typeof Lng`.";

export function linkEscape(file: LinkedFile, escape: Escape): void {
  const callees = escape.into ? file.evaluate(escape.into) : [];
  const isKnown = callees.length > 0 && callees.every(({ is }) => is === "api");
  if (!isKnown) handOver(file, file.evaluate(escape.value), escape, false);
}

/** A method that bindings do not know, such as `catalogs.map` or `Lng.text.call`, gets hold of its receiver. */
export function linkReceiver(file: LinkedFile, call: Call): void {
  for (const callee of call.value.is === "either" ? call.value.options : [call.value]) {
    if (callee.is !== "member") continue;
    const isThen = callee.name.is === "constant" && callee.name.value === "then";
    for (const receiver of file.evaluate(callee.of)) {
      if (receiver.is === "text" || file.linking.calls.isForwarder(receiver)) file.reportEscape(call, TEXT_ESCAPES);
      else if (isThen || receiver.is === "function" || (receiver.is === "object" && receiver.value.array))
        handOver(file, [receiver], call, true);
    }
  }
}

function handOver(file: LinkedFile, facts: Fact[], span: Span, receiver: boolean): void {
  const contents: Content[] = [];
  for (const content of file.contents(facts)) {
    const { fact } = content;
    if (fact.is === "unresolved") {
      checkUnresolved(file, fact, span, false);
    } else if (fact.is === "function") {
      reportForwarder(file, fact, span);
    } else if (fact.is === "api" && fact.name === "catalog") {
      file.reportEscape(span, "`catalog` goes where its calls cannot be followed. Call it directly.");
    } else if (isCarrier(fact) && fact.namespace !== null) {
      contents.push(content);
    }
  }
  if (contents.length > 0)
    file.linking.findings.handovers.push({ ...file.at(span), end: span.end, contents, receiver });
}

/** For a callback written in place, as in `labels.map((label) => Lng.text(label))`, the fault is its message. */
function reportForwarder(file: LinkedFile, forwarder: FunctionFact, span: Span): void {
  if (forwarder.file === file.name && forwarder.value.start === span.start) {
    for (const call of file.linking.calls.forwardedBy(forwarder)) file.reportDynamic(call);
  } else {
    const cause = "A function that forwards its text to `Lng.text` goes where its calls cannot be followed";
    file.reportEscape(span, `${cause}. Call it directly, or pass the catalog to a parameter of type \`typeof Lng\`.`);
  }
}

/** An import that cannot be found is reported only where it is used as a catalog would be. */
export function checkUnresolved(
  file: LinkedFile,
  fact: Extract<Fact, { is: "unresolved" }>,
  span: Span,
  called: boolean,
): void {
  const { specifier, path } = fact;
  const isText = called && path.length > 1 && /^(text|rich)$/.test(path.at(-1) ?? "");
  const isNamesake =
    specifier !== UNDECLARED_SPECIFIER && path.length === 1 && file.linking.providedNames.has(path[0] ?? "");
  if (!isText && !isNamesake) return;
  file.linking.findings.error(
    "unresolved-import",
    file.at(span),
    `This may be a catalog, but ${whyUnresolved(specifier)}.`,
  );
}

function whyUnresolved(specifier: string): string {
  if (specifier === UNDECLARED_SPECIFIER)
    return "this file does not import it. Import it, or declare the global with its type";
  if (specifier === DYNAMIC_SPECIFIER) return "it comes from an import whose path is not a literal. Write the path out";
  return `${JSON.stringify(specifier)} cannot be found. Add it to "paths" in tsconfig.json, or to the dependencies`;
}
