import { invalidFile, type DiagnosticError, type Message } from "@lngkit/core";
import type { JsonFile } from "@lngkit/project";

/** The version of key files and archives. */
export const FORMAT_VERSION = 1;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isMessage(value: unknown): value is Message {
  return (
    isRecord(value) &&
    (value.text === undefined) !== (value.other === undefined) &&
    // Spelt out, since this runs for every message.
    isForm(value.text) &&
    isForm(value.zero) &&
    isForm(value.one) &&
    isForm(value.two) &&
    isForm(value.few) &&
    isForm(value.many) &&
    isForm(value.other)
  );
}

function isForm(value: unknown): boolean {
  return value === undefined || typeof value === "string";
}

/** The members of a key file or an archive, provided that this release knows its format. */
export function versionedContent(file: string, json: JsonFile): Record<string, unknown> {
  const content = isRecord(json.value) ? json.value : {};
  if (content.version === FORMAT_VERSION) return content;
  if (typeof content.version !== "number" || content.version < FORMAT_VERSION) throw damaged(file, json, "version");
  const message = `The file has format version ${content.version}, and this lngkit reads version ${FORMAT_VERSION}. Update lngkit.`;
  throw invalidFile(file, message, json.positionOf("version"));
}

export function damaged(file: string, json: JsonFile, ...members: (string | number)[]): DiagnosticError {
  const message = `"${members.join(".")}" is missing or is not as lng writes it. Restore the file from version control.`;
  return invalidFile(file, message, json.positionOf(...members));
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
