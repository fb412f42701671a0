import { expect, test } from "vitest";
import { formatDiagnostics } from "../src/format-diagnostics.ts";
import { harmlessJson } from "../src/terminal-text.ts";

const format = (fields) =>
  formatDiagnostics(
    [{ level: "error", code: "x", file: "a.ts", line: 1, column: 1, message: "Fix it.", ...fields }],
    (_, text) => text,
  )[0];

test("the caret stays under its place after tabs and wide characters", () => {
  expect(format({ excerpt: '\t\tf("日本",\tname)', column: 11 })).toBe(
    ["a.ts:1:11 error x", '  f("日本", name)', `  ${" ".repeat(10)}^`, "  Fix it."].join("\n"),
  );
});

test("a user's text cannot steer the terminal or forge a line", () => {
  const text = "\x1b[2J\n\x9b\u202e";
  const shown = "\\u001b[2J\\u000a\\u009b\\u202e";
  expect(format({ file: text, excerpt: text, message: text })).toBe(
    `${shown}:1:1 error x\n  ${shown}\n  ^\n  ${shown}`,
  );
  expect(harmlessJson(text)).toMatch(/^[ -~]+$/);
  expect(JSON.parse(harmlessJson(text))).toBe(text);
});
