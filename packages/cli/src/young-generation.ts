import { createRequire } from "node:module";
import type v8 from "node:v8";

/** The flags are V8's own affair, so they are set only on the releases where their effect is known. */
const LAST_KNOWN_NODE = 24;
const MANY_FILES = 200;

/**
 * While many files are parsed, V8 would grow its young generation for trees that die at once. That takes a third more
 * memory and saves no time.
 */
export function holdYoungGeneration(step: string, done: number, total: number): void {
  if (step !== "Parsing" || done > 0 || total < MANY_FILES || parseInt(process.versions.node) > LAST_KNOWN_NODE) return;
  const { setFlagsFromString } = createRequire(import.meta.url)("node:v8") as typeof v8;
  setFlagsFromString("--semi-space-growth-factor=1");
  // Such small collections are over before a second thread has joined in.
  setFlagsFromString("--no-parallel-scavenge");
}
