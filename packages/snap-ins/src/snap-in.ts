import { FILE_START, type Diagnostic } from "@lngkit/core";
import { CONFIG_FILE, readJsonFile, type Config } from "@lngkit/project";
import type { Kind } from "./contracts.ts";

/** What is known of a snap-in without running it. */
export interface SnapInInfo {
  name: string;
  version?: string;
  title: string;
  company?: string;
  url?: string;
  provides: Kind[];
}

export interface SnapIn {
  info: SnapInInfo;
  /** Runs its module. */
  import(): Promise<unknown>;
  /** A text that changes with its version or its code, and is the same on every machine. */
  fingerprint(): string;
  /** The version of what it loads from the project to read one file. */
  fingerprintFor?: (file: string) => string;
}

export interface ListedSnapIn extends SnapIn {
  /** Its place in the config's `plugins`. */
  index: number;
}

/** Puts a problem at the member of the config that brought it in. */
export function snapInFault(config: Config, members: (string | number)[], message: string): Diagnostic {
  const position = readJsonFile(config.root, CONFIG_FILE)?.positionOf(...members) ?? FILE_START;
  return { level: "error", code: "invalid-snap-in", file: CONFIG_FILE, ...position, message };
}

/** The first line alone: Node puts a stack of importers below it. */
export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().split("\n", 1)[0] ?? "";
}
