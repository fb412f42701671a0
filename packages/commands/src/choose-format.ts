import { DiagnosticError, FILE_START, type Format } from "@lngkit/core";
import { BUILT_IN_FORMATS } from "@lngkit/formats";
import type { Config } from "@lngkit/project";

/** The format of that name, or else the one for the file's extension. The project's snap-ins come first. */
export async function chooseFormat(config: Config, file: string, name: string | undefined): Promise<Format> {
  const snapIns = config.plugins.length > 0 ? await (await import("./snap-ins.ts")).loadSnapIns(config, "format") : [];
  const formats = [...snapIns.map(({ value }) => value), ...BUILT_IN_FORMATS];
  const chosen = formats.find((format) =>
    name === undefined
      ? format.extensions.some((extension) => file.toLowerCase().endsWith(extension.toLowerCase()))
      : format.name.toLowerCase() === name.toLowerCase(),
  );
  if (chosen) return chosen;
  const cause = name === undefined ? `No format has the extension of "${file}".` : `There is no format "${name}".`;
  const known = formats.map((format) => `${format.name} (${format.extensions.join(", ")})`);
  throw invalidArguments(`${cause} Give --format one of: ${known.join(", ")}.`);
}

export function invalidArguments(message: string): DiagnosticError {
  return new DiagnosticError({ level: "error", code: "invalid-arguments", file: ".", ...FILE_START, message });
}
