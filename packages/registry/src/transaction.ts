import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { DiagnosticError, FILE_START, hasErrors } from "@lngkit/core";
import { projectPath, type Config, type JsonMemory } from "@lngkit/project";
import { hasJournal, Journal, workFolder } from "./journal.ts";
import { stampOf } from "./layout.ts";
import { acquireLock, isLocked } from "./lock.ts";
import { readRegistry } from "./read-registry.ts";
import type { Plan, Registry } from "./registry.ts";
import { rescue } from "./rescue.ts";

const MAX_ATTEMPTS = 10;

export interface WriteOptions {
  /** Writes nothing at all, and gives the changes that a write would make. */
  check?: boolean;
  /** A warning stops the write, as an error does. */
  strict?: boolean;
  memory?: JsonMemory;
}

interface Decision<Result> {
  plan: Result;
  /** The state of the files that the plan was made for. */
  stamp: string;
}

/**
 * The one way in which the registry changes: reads it, lets `decide` make a plan, and writes all of that or none.
 * `decide` must be pure, since it runs again if a file changes meanwhile. A plan with no change takes no lock.
 * The result has the changes that were made, or with `check` those that are due.
 */
export async function transact<Result extends Plan>(
  config: Config,
  namespaces: ReadonlySet<string>,
  options: WriteOptions,
  decide: (registry: Registry) => Result,
): Promise<Result> {
  function attempt(): Decision<Result> | undefined {
    return onSteadyFiles(config, () => {
      const plan = decide(readRegistry(config, namespaces, options.memory));
      const isRefused = hasErrors(plan.diagnostics) || (options.strict && plan.diagnostics.length > 0);
      return isRefused && !options.check ? { ...plan, changes: [] } : plan;
    });
  }
  if (options.check) return preview(config, attempt);
  const decision = attempt();
  // A killed run may have left its work folder, which only the holder of the lock may clear.
  if (decision?.plan.changes.length === 0 && !fs.existsSync(workFolder(config))) return decision.plan;
  try {
    return await write(config, decision, attempt);
  } catch (error) {
    throw explained(config, error);
  }
}

/** Gives nothing if a write was under way, since the files may then have been read half old and half new. */
function onSteadyFiles<Result>(config: Config, read: () => Result): Decision<Result> | undefined {
  if (hasJournal(config)) return undefined;
  const stamp = stampOf(config);
  const isSteady = (): boolean => !hasJournal(config) && stampOf(config) === stamp;
  try {
    const plan = read();
    return isSteady() ? { plan, stamp } : undefined;
  } catch (error) {
    if (isSteady()) throw error;
    return undefined;
  }
}

async function preview<Result>(config: Config, attempt: () => Decision<Result> | undefined): Promise<Result> {
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const decision = attempt();
    if (decision) return decision.plan;
    while (isLocked(workFolder(config))) await sleep(20);
  }
  if (!hasJournal(config)) throw keepsChanging(config);
  throw failure("interrupted-write", config.locales, "A write was interrupted. Run lng extract, which completes it.");
}

async function write<Result extends Plan>(
  config: Config,
  early: Decision<Result> | undefined,
  attempt: () => Decision<Result> | undefined,
): Promise<Result> {
  const lock = await acquireLock(workFolder(config));
  try {
    const journal = new Journal(config, lock);
    const unwritten = journal.recover();
    if (unwritten.length > 0) for (const change of rescue(readRegistry(config, []), unwritten)) journal.write(change);
    journal.discard();
    for (let count = 0; count < MAX_ATTEMPTS; count++) {
      const decision = count === 0 && early ? early : attempt();
      if (!decision) continue;
      const { plan, stamp } = decision;
      if (plan.changes.length === 0 || journal.commit(plan.changes, () => stampOf(config) === stamp)) return plan;
    }
    throw keepsChanging(config);
  } finally {
    lock.release();
  }
}

function keepsChanging(config: Config): DiagnosticError {
  return failure(
    "write-failed",
    config.locales,
    "Another program keeps changing these files. Run again when it is done.",
  );
}

function explained(config: Config, error: unknown): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const { code, path, dest } = error as NodeJS.ErrnoException & { dest?: string };
  const target = dest ?? path;
  const file = target && !target.startsWith(workFolder(config)) ? projectPath(config.root, target) : config.locales;
  const message = `This cannot be written (${code}). No translation is lost. Check permissions and free space, and run again.`;
  return failure("write-failed", file, message);
}

function failure(code: string, file: string, message: string): DiagnosticError {
  return new DiagnosticError({ level: "error", code, file, ...FILE_START, message });
}
