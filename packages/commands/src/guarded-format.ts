import { DiagnosticError, FILE_START, FORMS, invalidFile } from "@lngkit/core";
import type { Exchange, Format, ParseOptions } from "@lngkit/core";

// A format may be a snap-in, so nothing that it throws or gives is taken on trust.

export async function parseWith(format: Format, bytes: Uint8Array, options: ParseOptions): Promise<Exchange> {
  let parsed: unknown;
  try {
    parsed = await format.parse(bytes, options);
  } catch (error) {
    if (error instanceof DiagnosticError) throw error;
    const line = isObject(error) && isLine(error.line) ? error.line : 1;
    throw invalidFile(options.file, causeOf(error), { line, column: 1 });
  }
  const breach = breachOf(parsed);
  if (breach) throw brokenContract(format, options.file, `parse must give ${breach}`);
  return parsed as Exchange;
}

export async function serializeWith(format: Format, exchange: Exchange, file: string): Promise<Uint8Array | string> {
  let content: unknown;
  try {
    content = await format.serialize(exchange);
  } catch (error) {
    const message = `This cannot be written as ${format.name}: ${causeOf(error)}`;
    throw new DiagnosticError({ level: "error", code: "write-failed", file, ...FILE_START, message });
  }
  if (typeof content === "string" || content instanceof Uint8Array) return content;
  throw brokenContract(format, file, "serialize must give a string or a Uint8Array");
}

function breachOf(parsed: unknown): string | undefined {
  if (!isObject(parsed) || !Array.isArray(parsed.units)) return "an object with a list of units";
  if (!Array.isArray(parsed.languages) || !parsed.languages.every(isString)) return "languages as a list of strings";
  const index = parsed.units.findIndex((unit) => !isUnit(unit));
  return index < 0 ? undefined : `units of the type Unit, and units[${index}] is none`;
}

function isUnit(unit: unknown): boolean {
  if (!isObject(unit) || !Array.isArray(unit.translations)) return false;
  const { key = "", line = 1, source = {}, translations } = unit;
  return (
    isString(key) &&
    isLine(line) &&
    hasForms(source) &&
    isString(source.context ?? "") &&
    Array.from(translations).every((each) => isObject(each) && isString(each.language) && hasForms(each.forms))
  );
}

function hasForms(value: unknown): value is Record<string, unknown> {
  return isObject(value) && FORMS.every((form) => value[form] === undefined || isString(value[form]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isLine(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

function causeOf(error: unknown): string {
  if (isObject(error)) return isString(error.message) ? error.message : "The format failed without naming a cause.";
  return String(error);
}

function brokenContract({ name }: Format, file: string, rule: string): DiagnosticError {
  const message = `The format "${name}" does not meet its contract: ${rule}.`;
  return new DiagnosticError({ level: "error", code: "invalid-snap-in", file, ...FILE_START, message });
}
