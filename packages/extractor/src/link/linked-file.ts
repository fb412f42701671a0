import type { Call, Span, Use, Value } from "../summary/summary.ts";
import { contentsOf, type Content } from "./contents.ts";
import { dynamicHint } from "./dynamic-hint.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Fact } from "./facts.ts";
import type { Findings, Place } from "./findings.ts";
import type { TextCalls } from "./text-calls.ts";

export interface Linking {
  evaluator: Evaluator;
  calls: TextCalls;
  findings: Findings;
  providedNames: ReadonlySet<string>;
}

/** One file while it is being linked: its values can be evaluated, and its problems reported. */
export class LinkedFile {
  readonly linking: Linking;
  readonly name: string;

  constructor(linking: Linking, name: string) {
    this.linking = linking;
    this.name = name;
  }

  get uses(): Use[] {
    return this.linking.evaluator.workspace.sources.summary(this.name)?.uses ?? [];
  }

  evaluate(value: Value): Fact[] {
    return this.linking.evaluator.evaluate(value, this.name);
  }

  contents(facts: Fact[]): Content[] {
    return contentsOf(this.linking.evaluator, this.linking.calls, facts);
  }

  at({ start }: Span): Place {
    return { file: this.name, start };
  }

  atMessage(call: Call): Place {
    return { ...this.at(call.firstArgument ?? call), anchor: call.start };
  }

  reportEscape(span: Span, message: string): void {
    this.linking.findings.error("escaped-reference", this.at(span), message);
  }

  reportDynamic(call: Call): void {
    const { start, firstArgument } = call;
    const source = this.linking.evaluator.workspace.sources.code(this.name).text;
    const callee = /^[\w$.]+(?=\(\s*$)/.exec(source.slice(start, firstArgument?.start ?? start))?.[0] ?? "Lng.text";
    const hint = dynamicHint(callee, firstArgument ? source.slice(firstArgument.start, firstArgument.end) : "");
    this.linking.findings.error("dynamic-message", this.atMessage(call), hint);
  }
}
