import fs from "node:fs";
import path from "node:path";
import { decodeText, invalidFile, positionAt, type Position } from "@lngkit/core";
import { findNodeAtLocation, parse, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";

export interface JsonFile {
  value: unknown;
  /** Where a member is written, for a diagnostic. */
  positionOf(...members: (string | number)[]): Position;
}

/** Reads a JSON file below the root, or gives `undefined` where there is none. */
export function readJsonFile(root: string, file: string): JsonFile | undefined {
  const absolute = path.resolve(root, file);
  if (!fs.existsSync(absolute)) return undefined;
  const text = decodeText(fs.readFileSync(absolute), file);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors[0]) {
    const message = `The file is not valid JSON (${printParseErrorCode(errors[0].error)}). Mend it.`;
    throw invalidFile(file, message, positionAt(text, errors[0].offset));
  }
  return {
    value,
    positionOf(...members) {
      const tree = parseTree(text);
      return positionAt(text, (tree && findNodeAtLocation(tree, members))?.offset ?? 0);
    },
  };
}
