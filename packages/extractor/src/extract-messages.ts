import { compareDiagnostics, type Diagnostic, type KeyedMessage } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { frozenProblems } from "./link/frozen.ts";
import { link } from "./link/link.ts";
import { merge } from "./link/merge.ts";
import { Reach } from "./link/reach.ts";
import { unreadFiles } from "./link/unread-files.ts";
import { Locator } from "./locator.ts";
import { Resolver } from "./resolve/resolver.ts";
import { listFiles } from "./sources/list-files.ts";
import { Sources } from "./sources/sources.ts";

export interface Extraction {
  /** Sorted by namespace and key. */
  messages: KeyedMessage[];
  diagnostics: Diagnostic[];
  /** How many source files the project has. */
  fileCount: number;
}

/** Reads a project's messages from its sources, without running them. It writes nothing. */
export async function extractMessages(config: Config): Promise<Extraction> {
  const listing = listFiles(config);
  const sources = new Sources(config.root);
  const workspace = { sources, resolver: new Resolver(config.root, listing) };
  const reach = new Reach(workspace, listing);
  const evaluator = reach.settle();
  let findings = link(evaluator, reach);
  if (findings.handovers.length > 0 || findings.typeUsers.size > 0) {
    const { resolveByType } = await import("./types/resolve-by-type.ts");
    findings = resolveByType(findings, evaluator, reach);
  }

  const locator = new Locator(sources);
  const messages = merge(findings, (place) => locator.describe(place));
  const problems = [...findings.problems, ...frozenProblems(findings, messages), ...unreadFiles(workspace, reach)];
  const diagnostics = [...locator.diagnosticsOf(problems), ...sources.diagnostics].sort(compareDiagnostics);
  return { messages, diagnostics, fileCount: reach.collected.size };
}
