import { i18next } from "./state.ts";

/** The translations of one namespace in one language, as i18next JSON v4. */
export interface Resources {
  [name: string]: string | Resources | (string | Resources)[];
}

/** Where translations come from. */
export interface Provider {
  /** Gives i18next resources, or `undefined` where there are none. It throws or rejects if it cannot tell. */
  load(language: string, namespace: string): object | undefined | Promise<object | undefined>;
  /** The namespaces that it has for a language, so that an export can hold those that this run never declared. */
  namespaces?(language: string): readonly string[];
}

/** An instance of an i18next back end. */
export interface Backend {
  options?: unknown;
  init?(services: never, options: never, i18nextOptions: never): void;
  read(language: string, namespace: string, callback: (error: unknown, resources?: unknown) => void): unknown;
}

/** Texts by dotted key. */
export type Texts = Record<string, string>;

/** The texts in resources of any layout: nested, dotted or in arrays. An empty one is no translation. */
export function flatten(resources: unknown, prefix = "", texts = Object.create(null) as Texts): Texts {
  for (const [name, value] of Object.entries(resources ?? {})) {
    if (typeof value === "object") flatten(value, `${prefix}${name}.`, texts);
    else if (typeof value === "string" && value) texts[prefix + name] = value;
  }
  return texts;
}

export function asProvider(source: Provider | Backend): Provider {
  if ("load" in source) return source;
  const { services, options } = i18next();
  source.init?.(services as never, (source.options ?? {}) as never, options as never);
  return {
    load: (language, namespace) =>
      new Promise<unknown>((resolve, reject) => {
        const result = source.read(language, namespace, (error, found) => (error ? reject(error) : resolve(found)));
        // As in i18next, a `read` that takes no callback answers with its result.
        if (source.read.length === 2) resolve(result);
      }).catch((error: unknown) => {
        // Back ends have no way to say "no such file" but an error.
        if (/ENOENT|status code: 404/.test(String(error))) return;
        throw new Error(`${language}/${namespace}: ${error}`, { cause: error });
      }) as Promise<object | undefined>,
  };
}
