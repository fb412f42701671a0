import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { ParserOptions } from "oxc-parser";

// Well below what the parser's stack holds, and above what all but the largest real files reach.
const SAFE_BRACKET_DEPTH = 250;
const SAFE_CHAIN_LENGTH = 2500;

const TRIAL = `
const [parser, options] = process.argv.slice(1);
const source = require("node:fs").readFileSync(0, "utf8");
import(parser).then(({ parseSync }) => parseSync("trial", source, JSON.parse(options)));`;

/**
 * Whether parsing would overflow the native stack, which no `catch` survives. Counting characters clears nearly every
 * file; one that it cannot clear is first parsed in a process of its own, so that no sound file is refused.
 */
export function overflowsParser(source: string, { lang }: ParserOptions): boolean {
  if (isShallow(source)) return false;
  const parser = pathToFileURL(createRequire(import.meta.url).resolve("oxc-parser")).href;
  const args = ["--input-type=commonjs", "--eval", TRIAL, parser, JSON.stringify({ lang })];
  const { error, status } = spawnSync(process.execPath, args, { input: source, stdio: ["pipe", "ignore", "ignore"] });
  if (error) throw error;
  return status !== 0;
}

function isShallow(source: string): boolean {
  if (source.length < SAFE_CHAIN_LENGTH) return true;
  // Without brackets, code nests through tags, type arguments, operators, arrows and keywords.
  const links =
    /[<?!~]|=(?!=)|[-+*] ?[-+*](?=[-+* ]{8})|\b(?:else|if|do|for|while|new|typeof|void|await|yield|delete)\b/g;
  let chain = 0;
  while (links.test(source)) if (++chain > SAFE_CHAIN_LENGTH) return false;

  let depth = 0;
  for (let index = 0; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === 0x28 || code === 0x5b || code === 0x7b) depth++;
    else if (depth > 0 && (code === 0x29 || code === 0x5d || code === 0x7d)) depth--;
    if (depth > SAFE_BRACKET_DEPTH) return false;
  }
  return true;
}
