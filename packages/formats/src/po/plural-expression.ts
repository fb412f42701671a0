const MAX_LENGTH = 2000;
const MAX_DEPTH = 50;

type Evaluate = (n: number) => number;
type Operator = (left: number, right: () => number) => number;

/** The binary operators of C, from the loosest to the tightest. */
const LEVELS = [
  { "||": (a, b) => Number(a !== 0 || b() !== 0) },
  { "&&": (a, b) => Number(a !== 0 && b() !== 0) },
  { "==": (a, b) => Number(a === b()), "!=": (a, b) => Number(a !== b()) },
  {
    "<": (a, b) => Number(a < b()),
    ">": (a, b) => Number(a > b()),
    "<=": (a, b) => Number(a <= b()),
    ">=": (a, b) => Number(a >= b()),
  },
  { "+": (a, b) => a + b(), "-": (a, b) => a - b() },
  { "*": (a, b) => a * b(), "/": (a, b) => Math.trunc(a / divisor(b())), "%": (a, b) => a % divisor(b()) },
] as Record<string, Operator>[];

/** Reads the `plural=` expression of a header, and never runs it as code. A `SyntaxError` says what is wrong with it. */
export function compilePlural(expression: string): Evaluate {
  if (expression.length > MAX_LENGTH) throw new SyntaxError(`it is longer than ${MAX_LENGTH} characters`);
  const tokens = (expression.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? []).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;

  function unexpected(): never {
    throw new SyntaxError(tokens.length > 0 ? `"${tokens.at(-1)}" is out of place` : "it ends too soon");
  }

  function conditional(depth: number): Evaluate {
    const test = binary(0, depth);
    if (!take("?")) return test;
    const then = conditional(depth + 1);
    if (!take(":")) unexpected();
    const otherwise = conditional(depth + 1);
    return (n) => (test(n) === 0 ? otherwise(n) : then(n));
  }

  function binary(level: number, depth: number): Evaluate {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    let result = binary(level + 1, depth);
    for (let operator; (operator = operators[tokens.at(-1) ?? ""]);) {
      tokens.pop();
      const [apply, left, right] = [operator, result, binary(level + 1, depth)];
      result = (n) => apply(left(n), () => right(n));
    }
    return result;
  }

  function operand(depth: number): Evaluate {
    if (depth > MAX_DEPTH) throw new SyntaxError(`it is nested more than ${MAX_DEPTH} deep`);
    if (take("n")) return (n) => n;
    if (take("!")) {
      const inner = operand(depth + 1);
      return (n) => Number(inner(n) === 0);
    }
    if (take("(")) {
      const inner = conditional(depth + 1);
      return take(")") ? inner : unexpected();
    }
    if (!/^\d/.test(tokens.at(-1) ?? "")) unexpected();
    const value = Number(tokens.pop());
    return () => value;
  }

  const evaluate = conditional(0);
  return tokens.length === 0 ? evaluate : unexpected();
}

function divisor(value: number): number {
  if (value === 0) throw new SyntaxError("it divides by zero");
  return value;
}
