/** One file of a write. Absent content means that there is no file. */
export interface Step {
  file: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
}

// All steps share one file, since each file costs a wait for the disk. It has a line for each step, with the two sizes
// and the path, then an empty line, and then the contents one after another.

const LINE = /^(-|\d+) (-|\d+) ([^]+)$/;

export function packSteps(steps: Step[]): Buffer {
  const lines = steps.map(({ file, before, after }) => `${before?.length ?? "-"} ${after?.length ?? "-"} ${file}\n`);
  const contents = steps.flatMap(({ before, after }) => [before, after].filter((content) => content !== undefined));
  return Buffer.concat([Buffer.from(`${lines.join("")}\n`), ...contents]);
}

/** Gives nothing for bytes that `packSteps` did not make. */
export function unpackSteps(bytes: Buffer): Step[] | undefined {
  const headEnd = bytes.indexOf("\n\n");
  let offset = headEnd + 2;
  const take = (size: string | undefined): Buffer | undefined =>
    size === "-" ? undefined : bytes.subarray(offset, (offset += Number(size)));
  const steps: Step[] = [];
  for (const line of bytes.toString("utf8", 0, headEnd).split("\n")) {
    const [, before, after, file] = LINE.exec(line) ?? [];
    if (file === undefined) return undefined;
    steps.push({ file, before: take(before), after: take(after) });
  }
  return offset === bytes.length ? steps : undefined;
}
