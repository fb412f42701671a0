import type { Constant, ObjectValue, Value } from "./summary.ts";

export const UNKNOWN: Value = { is: "unknown" };
export const UNDEFINED: Value = { is: "undefined" };

export function constant(value: Constant["value"]): Value {
  return { is: "constant", value };
}

export function either(options: Value[]): Value {
  return options.length > 1 ? { is: "either", options } : (options[0] ?? UNDEFINED);
}

export function member(of: Value, name: Value | string): Value {
  return of === UNKNOWN ? of : { is: "member", of, name: typeof name === "string" ? constant(name) : name };
}

export function resultOf(callee: Value, args: Value[] = []): Value {
  return callee === UNKNOWN ? callee : { is: "call", callee, args };
}

/** An array that holds the value at indexes that are not known. */
export function arrayOf(value: Value, start: number): ObjectValue {
  return { is: "object", start, array: true, members: [{ name: UNKNOWN, value, start }] };
}

/** Whether the value surely holds no catalog, whatever the names around it are bound to. */
export function isInert(value: Value): boolean {
  return value.is === "unknown" || value.is === "constant" || value.is === "undefined" || value.is === "sum";
}
