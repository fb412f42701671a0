import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { manager } from "../src/index.ts";

/** Starts the manager on `{ language: { namespace: resources } }`, in the first of those languages. */
export function startWith(files, options = {}) {
  const languages = Object.keys(files);
  const provider = { load: (language, namespace) => files[language]?.[namespace] };
  return manager.start({ languages, language: languages[0] ?? "en", provider, ...options });
}

/** A temporary folder that holds the files; an object is written as JSON. */
export function folderWith(files = {}) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "lngkit-runtime-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    fs.writeFileSync(path.join(root, name), isRaw ? content : JSON.stringify(content));
  }
  return root;
}
