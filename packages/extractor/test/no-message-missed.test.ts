import fs from "node:fs";
import path from "node:path";
import { loadConfig } from "@lngkit/project";
import { expect, test } from "vitest";
import { extractMessages } from "../src/index.ts";
import { generateProgram } from "./generated/program.ts";
import { SCALE, SEED } from "./generated/seeds.ts";
import { messagesShown, messagesTyped } from "./generated/witnesses.ts";
import { writeProject } from "./project.ts";

const seeds = Array.from({ length: 4 * SCALE }, (_, index) => SEED + index);

test.each(seeds)("each message of program %i is extracted, or reported where its trail ends", async (seed) => {
  const program = generateProgram(seed, { trails: 50, hard: seed % 2 === 0 });
  const root = writeProject(program.files);
  const isInstalled = seed % 4 < 2;
  if (isInstalled) install(root, program.packages);
  const extraction = await extractMessages(loadConfig(root));
  if (!isInstalled) install(root, program.packages);

  const shown = await messagesShown(root);
  const typed = messagesTyped(root);
  expect(shown).toEqual(new Set(program.messages.filter(({ runs }) => runs).map(({ id }) => id)));
  expect(typed.size).toBeGreaterThan(0);
  expect(faultsOf(program, extraction, [...shown, ...typed])).toEqual([]);
});

test("the check fails for a miss, an invention, and a diagnostic of another place or kind", () => {
  const program = {
    files: { "a.ts": "escape(); /* 1 */\nother();" },
    messages: [{ id: "shop:A", file: "a.ts", excuse: { code: "escaped-reference", marker: "/* 1 */" } }],
  };
  const faults = (diagnostics, messages = []) =>
    faultsOf(program, { messages, diagnostics }, ["shop:A"]).map(([fault]) => fault);
  const related = { file: "a.ts", line: 1, code: "escaped-reference" };
  expect(faults([related])).toEqual([]);
  expect(faults([])).toEqual(["missed"]);
  expect(faults([{ ...related, line: 2 }])).toEqual(["missed", "needless"]);
  expect(faults([{ ...related, code: "parse-error" }])).toEqual(["missed", "needless"]);
  expect(faults([related], [{ namespace: "admin", message: { text: "A" } }])).toEqual(["invented"]);
});

function install(root, packages) {
  fs.mkdirSync(path.join(root, "node_modules"));
  for (const name of packages)
    fs.symlinkSync(path.join(root, "packages", name), path.join(root, "node_modules", name), "junction");
}

function faultsOf({ files, messages }, extraction, witnessed) {
  const extracted = extraction.messages.map(({ namespace, message }) => `${namespace}:${message.text}`);
  const written = new Map(messages.map((message) => [message.id, message]));
  const excuses = ({ file, line, code }, { excuse } = {}) =>
    code === excuse?.code && files[file].split("\n")[line - 1].includes(excuse.marker);
  const missed = [...new Set([...witnessed, ...written.keys()])].filter(
    (id) => !extracted.includes(id) && !extraction.diagnostics.some((each) => excuses(each, written.get(id))),
  );
  const needless = extraction.diagnostics.filter((each) => !messages.some((message) => excuses(each, message)));
  return [
    ...missed.map((id) => ["missed", id, files[written.get(id)?.file]]),
    ...extracted.filter((id) => !written.has(id)).map((id) => ["invented", id]),
    ...needless.map(({ file, line, column, code }) => ["needless", `${file}:${line}:${column} ${code}`, files[file]]),
  ];
}
