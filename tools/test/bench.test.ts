import { expect, test } from "vitest";
import { interleave } from "../bench/measure.js";
import { atMost, below, comparison } from "../bench/report.js";

test("a target is judged on the ratio before it is rounded", () => {
  const verdict = (seconds, target) =>
    comparison({ title: "", peer: "", unit: "seconds", ours: { seconds }, theirs: { seconds: 1 }, target }).at(-1);
  expect([0.6, 0.601].map((seconds) => verdict(seconds, atMost(0.6)))).toEqual(["met", "**missed**"]);
  expect(verdict(1, below(1))).toBe("**missed**");
  expect(verdict(1)).toBe("");
});

test("subjects take turns, and each gets its median", async () => {
  const times = [1, 10, 20, 100, 3, 9];
  const sample = () => ({ seconds: times.shift() });
  expect(await interleave("Test", 3, { a: sample, b: sample })).toEqual({ a: { seconds: 3 }, b: { seconds: 10 } });
});
