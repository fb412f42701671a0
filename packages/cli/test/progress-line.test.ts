import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { progressLine } from "../src/progress-line.ts";

const ERASE = "\r\x1b[K";

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** What runs write whose updates come after these pauses. */
function shown(runs: number[][], isTTY = true, columns = 80) {
  const written: string[] = [];
  const line = progressLine({ isTTY, columns, write: (text) => written.push(text) });
  for (const pauses of runs) {
    for (const [done, pause] of pauses.entries()) {
      vi.advanceTimersByTime(pause);
      line.update("Parsing", done, 9);
    }
    line.clear();
  }
  return written;
}

test("a long run shows one line, which is redrawn now and then and erased at the end", () => {
  expect(shown([[0, 400, 200, 10, 100]])).toEqual([`${ERASE}Parsing 2/9`, `${ERASE}Parsing 4/9`, ERASE]);
});

test("short runs show nothing, however far apart", () => {
  expect(
    shown([
      [0, 400],
      [5000, 400],
    ]),
  ).toEqual([]);
});

test("a pipe and a dumb terminal get nothing", () => {
  expect(shown([[0, 900]], false)).toEqual([]);
  vi.stubEnv("TERM", "dumb");
  expect(shown([[0, 900]])).toEqual([]);
});

test("the line never wraps", () => {
  expect(shown([[0, 900]], true, 5)).toEqual([`${ERASE}Pars`, ERASE]);
});
