const DELAY_MS = 500;
const REDRAW_MS = 100;
const ERASE = "\r\x1b[K";

type Terminal = Pick<NodeJS.WriteStream, "isTTY" | "columns"> & { write(text: string): unknown };

export interface ProgressLine {
  update: (step: string, done: number, total: number) => void;
  /** Ends one run. The next update starts another. */
  clear: () => void;
}

/** One line that shows how far a long run is, on a terminal only. A run leaves timers no turn, so each update reads the clock. */
export function progressLine(stream: Terminal): ProgressLine {
  const canErase = stream.isTTY && process.env.TERM !== "dumb";
  let due: number | undefined;
  let isShown = false;
  return {
    update: (step, done, total) => {
      if (!canErase) return;
      const now = Date.now();
      if (now < (due ??= now + DELAY_MS)) return;
      due = now + REDRAW_MS;
      isShown = true;
      // A line that wraps could not be erased.
      stream.write(ERASE + `${step} ${done}/${total}`.slice(0, (stream.columns || 80) - 1));
    },
    clear: () => {
      if (isShown) stream.write(ERASE);
      isShown = false;
      due = undefined;
    },
  };
}
