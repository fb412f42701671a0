import { FormatError } from "../format-error.ts";

const MEGABYTE = 2 ** 20;

const LIMITS = {
  file: { most: 64 * MEGABYTE, excess: "The file is larger than 64 MB" },
  unpacked: { most: 128 * MEGABYTE, excess: "The workbook is larger than 128 MB when unpacked" },
  parts: { most: 5000, excess: "The workbook has more than 5,000 parts" },
  depth: { most: 64, excess: "The workbook's XML is nested more than 64 deep" },
  rows: { most: 250_000, excess: "The file has more than 250,000 rows" },
  cells: { most: 5_000_000, excess: "The file has more than 5,000,000 cells" },
  // A workbook stores a text once, however many cells show it.
  characters: { most: 100_000_000, excess: "The cells hold more than 100,000,000 characters" },
};

export type Limit = keyof typeof LIMITS;

export function enforce(limit: Limit, amount: number): void {
  const { most, excess } = LIMITS[limit];
  if (amount > most) throw new FormatError(`${excess}, which is the limit. Split it by language or namespace.`);
}

/** Keeps a running total, and throws as soon as it passes the limit. */
export function meter(limit: Limit): (amount: number) => void {
  let total = 0;
  return (amount) => enforce(limit, (total += amount));
}
