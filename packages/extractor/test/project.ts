import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { loadConfig } from "@lngkit/project";
import { onTestFinished } from "vitest";
import { extractMessages } from "../src/index.ts";

export const SHOP = { "src/lng.ts": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop");\n' };

export function writeProject(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lngkit-extractor-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [file, content] of Object.entries(files)) {
    const target = path.join(root, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    if (typeof content.link === "string") fs.symlinkSync(content.link, target);
    else
      fs.writeFileSync(
        target,
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
  }
  return root;
}

/** `texts` are `namespace:text`, and `problems` are `file:line code`. */
export async function extractFrom(files) {
  const { messages, diagnostics } = await extractMessages(loadConfig(writeProject(files)));
  return {
    messages,
    diagnostics,
    texts: messages.map(({ namespace, message }) => `${namespace}:${message.text ?? message.other}`).sort(),
    problems: diagnostics.map(({ file, line, code }) => `${file}:${line} ${code}`),
    errors: diagnostics.filter(({ level }) => level === "error").map(({ code }) => code),
  };
}

/** Extracts from code that has the catalog `Lng`, of the namespace `shop`, imported on its first line. */
export function extractUsing(code, files = {}, name = "src/app.tsx") {
  return extractFrom({ ...SHOP, [name]: `import { Lng } from "./lng";\n${code}\n`, ...files });
}
