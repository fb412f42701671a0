import { createInterface } from "node:readline";
import { GITATTRIBUTES, init, MERGE_RULE, type InitOptions, type InitResult } from "@lngkit/commands/init";
import type { Outcome } from "../outcome.ts";

export async function runInit({ json, ...options }: InitOptions & { json?: boolean }): Promise<Outcome> {
  const mayAsk = process.stdin.isTTY && process.stdout.isTTY && !json;
  const result = await init({ ...options, askLanguages: mayAsk ? askLanguages : undefined });
  return { result, summary: summarize(result) };
}

function askLanguages(sourceLanguage: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  return new Promise((resolve, reject) => {
    terminal.once("close", () => reject(new Error("Cancelled. Nothing was written.")));
    terminal.question(
      `Translate from ${sourceLanguage} into which languages? (as de,pl; Enter for none yet) `,
      (answer) => {
        resolve(answer);
        terminal.close();
      },
    );
  });
}

function summarize({ detected, changedFiles, keptFiles, steps }: InitResult): string[] {
  const changed = (file: string): string =>
    file === GITATTRIBUTES ? `Added "${MERGE_RULE}" to ${file}, so that git merges archives.` : `Wrote ${file}.`;
  const instructions = steps.flatMap(({ text, code }, index) => [
    "",
    `${index + 1}. ${text}`,
    ...code.map((line) => `     ${line}`),
  ]);
  return [
    `Found ${detected.join(", ")}.`,
    ...keptFiles.map((file) => `Kept ${file}.`),
    ...(changedFiles.length > 0 ? changedFiles.map(changed) : ["Nothing was changed."]),
    "",
    "Next:",
    ...instructions,
  ];
}
