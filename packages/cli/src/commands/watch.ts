import { watch, type WatchOptions } from "@lngkit/commands/watch";
import type { Outcome } from "../outcome.ts";
import { progressLine } from "../progress-line.ts";
import { extractOutcome } from "./extract.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Reports each run until a signal comes. A second signal ends the process at once. */
export async function runWatch(options: WatchOptions, report: (outcome: Outcome) => void): Promise<void> {
  const progress = progressLine(process.stderr);
  const ignoreSignals = (): void => SIGNALS.forEach((signal) => process.off(signal, stop));
  function stop(): void {
    ignoreSignals();
    void watcher.close();
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  const watcher = watch({ ...options, onProgress: progress.update, onRunEnd: progress.clear }, (result) => {
    const { summary } = extractOutcome(result, options.check);
    report({ result, summary: [...summary, "Watching for changes.", ""] });
  });
  await watcher.closed.finally(ignoreSignals);
}
