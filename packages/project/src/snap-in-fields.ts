import path from "node:path";
import type { ConfigValue } from "./config-value.ts";

const PACKAGE_NAME = /^(@[^/]+\/|lngkit\/)?[^/.*][^/*]*$/;

/** Timers overflow beyond this. */
const MAX_TIMEOUT = 2 ** 31 - 1;

export interface ProviderChoice {
  /** `files`, `http`, or the name of a snap-in. */
  name: string;
  options: Record<string, unknown>;
}

export function readPlugins(field: ConfigValue): string[] | undefined {
  return field.list('packages and folders, such as ["lngkit-sqlite", "plugins/*"]', readPlugin);
}

/** A folder comes back with a leading dot, which tells it from a package. */
function readPlugin(item: ConfigValue): string | undefined {
  const expected = 'a package\'s name, a relative folder, or a drop-in folder such as "plugins/*"';
  const written = item.text(expected)?.trim().replaceAll("\\", "/");
  if (!written) return undefined;
  const folder = written.replace(/\/\*$/, "");
  if (/^\/|[:*]|^[./]*$/.test(folder)) return item.refuse(`must be ${expected}, not ${JSON.stringify(written)}.`);
  return PACKAGE_NAME.test(written) ? written : `./${path.posix.normalize(written).replace(/\/$/, "")}`;
}

export function readProvider(field: ConfigValue): ProviderChoice | undefined {
  const expected = '"files", "http" or the name of a snap-in';
  const fields =
    typeof field.value === "string"
      ? new Map([["name", field]])
      : field.fields(`${expected}, or an object with "name" and "options"`, ["name", "options"]);
  if (fields && !fields.has("name")) return field.refuse('needs the field "name".');
  const name = fields?.get("name")?.text(expected)?.trim();
  const options = fields?.get("options");
  if (name && options) checkOptions(name, options);
  return name ? { name, options: { ...(options?.value as object | undefined) } } : undefined;
}

/** A snap-in checks its own options. */
function checkOptions(name: string, options: ConfigValue): void {
  if (name === "files") {
    const watch = options.fields('an object such as { "watch": true }', ["watch"])?.get("watch");
    if (watch && typeof watch.value !== "boolean") watch.refuse("must be true or false.");
  } else if (name === "http") {
    const fields = options.fields('an object with "url" and "timeout"', ["url", "timeout"]);
    fields?.get("url")?.text('a URL such as "https://example.com/{{language}}/{{namespace}}.json"');
    const timeout = fields?.get("timeout");
    if (timeout && !isTimeout(timeout.value)) timeout.refuse(`must be from 1 to ${MAX_TIMEOUT} whole milliseconds.`);
  } else options.members("an object");
}

function isTimeout(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= MAX_TIMEOUT;
}
