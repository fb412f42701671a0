import { obtain } from "../obtain.ts";
import type { Call } from "../summary/summary.ts";
import type { Evaluator } from "./evaluator.ts";
import { UNKNOWN, type Fact, type FunctionFact } from "./facts.ts";
import { asRich, readMessages, type Reading, type Substitute } from "./read-message.ts";

export interface Outcome {
  namespace: string | null;
  reading: Reading;
}

/** Finds the messages of a call to `Lng.text`, to `Lng.rich`, or to a function that forwards to one of them. */
export class TextCalls {
  private readonly evaluator: Evaluator;
  private readonly forwarding = new Map<FunctionFact["value"], Call[]>();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  outcomesOf(call: Call, file: string, substitute: Substitute = (fact) => [fact], stack: object[] = []): Outcome[] {
    const { constants, references } = this.evaluator;
    return references.evaluate(call.value, file).flatMap((callee): Outcome[] => {
      if (callee.is === "text") {
        const readings = readMessages(constants, constants.argument(call.args, 0, file), substitute);
        return readings.map((reading) => ({ namespace: callee.namespace, reading: asRich(reading, callee.rich) }));
      }
      if (callee.is !== "function" || stack.includes(call)) return [];
      const passed: Substitute = (fact) => {
        if (fact.is !== "parameter" || fact.file !== callee.file || fact.owner !== callee.value.start)
          return substitute(fact);
        const facts = fact.rest ? [] : constants.argument(call.args, fact.index, file);
        return facts.length === 0 ? [UNKNOWN] : facts.filter(({ is }) => is !== "undefined").flatMap(substitute);
      };
      return this.forwardedBy(callee).flatMap((inner) => this.outcomesOf(inner, callee.file, passed, [...stack, call]));
    });
  }

  isForwarder(fact: Fact): boolean {
    return fact.is === "function" && this.forwardedBy(fact).length > 0;
  }

  /** The calls in a function whose message comes from one of its parameters. */
  forwardedBy({ value, file }: FunctionFact): Call[] {
    const isNew = !this.forwarding.has(value);
    const calls = obtain(this.forwarding, value, () => []);
    if (!isNew) return calls;
    const candidates = (this.evaluator.workspace.sources.summary(file)?.uses ?? []).filter(
      (use): use is Call => use.kind === "call" && use.forwards.includes(value.start),
    );
    // While they are being tried all count, so that functions that call each other see one another.
    calls.push(...candidates);
    const isOwn = ({ reading }: Outcome): boolean =>
      reading.is === "open" && reading.owner === value.start && reading.file === file;
    const confirmed = candidates.filter((call) => this.outcomesOf(call, file).some(isOwn));
    this.forwarding.set(value, confirmed);
    return confirmed;
  }
}
