import type { Format } from "@lngkit/core";

type Codec = Pick<Format, "parse" | "serialize">;

/** Each format's libraries are loaded only when it is used. */
export function lazy(description: Omit<Format, keyof Codec>, load: () => Promise<Codec>): Format {
  return {
    ...description,
    parse: async (bytes, options) => (await load()).parse(bytes, options),
    serialize: async (exchange) => (await load()).serialize(exchange),
  };
}

/** For a file's extension, the first that has it counts. Both XLIFF formats read both versions. */
export const BUILT_IN_FORMATS: readonly Format[] = [
  lazy({ name: "csv", extensions: [".csv", ".tsv", ".txt"], multilingual: true }, () => import("./sheet/csv.ts")),
  lazy({ name: "xlsx", extensions: [".xlsx"], multilingual: true }, () => import("./sheet/xlsx.ts")),

  lazy({ name: "xliff", extensions: [".xlf", ".xliff"] }, () => import("./xliff/xliff-1.ts")),
  lazy({ name: "xliff2", extensions: [".xlf", ".xliff"] }, () => import("./xliff/xliff-2.ts")),
  lazy({ name: "po", extensions: [".po"] }, () => import("./po/index.ts")),
];
