import type { Diagnostic, KeyedMessage } from "@lngkit/core";
import type { Config } from "@lngkit/project";

export interface Extraction {
  /** Sorted by namespace and key. */
  messages: KeyedMessage[];
  diagnostics: Diagnostic[];
  /** How many source files the project has. */
  fileCount: number;
}

export declare function extractMessages(config: Config): Promise<Extraction>;
