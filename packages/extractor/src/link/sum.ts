import type { Constant, Value } from "../summary/summary.ts";
import { UNKNOWN, type Fact } from "./facts.ts";

const MAX_COMBINATIONS = 1024;
const MAX_LENGTH = 1_000_000;

/** Every result of `a + b + …`, where each part may have several branches. */
export function sumOf(parts: Value[], evaluate: (part: Value) => Fact[]): Fact[] {
  let sums: Constant["value"][] | undefined;
  for (const part of parts) {
    const facts = evaluate(part);
    const values = facts.flatMap((fact) => (fact.is === "constant" ? [fact.value] : []));
    if (values.length === 0 || values.length < facts.length) return [UNKNOWN];
    sums = sums?.flatMap((left) => values.map((right) => add(left, right))) ?? values;
    if (sums.length > MAX_COMBINATIONS || sums.some((sum) => String(sum).length > MAX_LENGTH)) return [UNKNOWN];
  }
  return [...new Set(sums)].map((value) => ({ is: "constant", value }));
}

function add(left: Constant["value"], right: Constant["value"]): string | number {
  return typeof left === "string" || typeof right === "string" ? `${left}${right}` : Number(left) + Number(right);
}
