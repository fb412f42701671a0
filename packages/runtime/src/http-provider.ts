import { DEFAULT_NAMESPACE, isNamespace, normalizeLanguage } from "@lngkit/core";
import { parseTranslations } from "./parse-translations.ts";
import type { Provider } from "./provider.ts";
import { state } from "./state.ts";

export interface HttpProviderOptions {
  /** The milliseconds that one file may take, body included; 10,000 by default. */
  timeout?: number;
}

/**
 * Fetches language files. A 404 means no translations; any other failure is an error that names the URL.
 * @example httpProvider("/locales/{{language}}/{{namespace}}.json")
 */
export function httpProvider(url: string, { timeout = 10_000 }: HttpProviderOptions = {}): Provider {
  if (!url.includes("{{language}}")) throw new Error(`${url}: The pattern must hold {{language}}.`);
  return {
    async load(language, namespace) {
      if (!normalizeLanguage(language)) throw new Error(`"${language}" is not a language tag.`);
      if (!isNamespace(namespace)) throw new Error(`"${namespace}" is not a namespace.`);
      const address = url.replaceAll("{{language}}", language).replaceAll("{{namespace}}", namespace);
      const [{ ok, status }, bytes] = await download(address, timeout);
      if (status === 404) return undefined;
      // Told by the body, as hosts mislabel both pages and JSON.
      const isPage = ok && /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 1024)));
      if ((isPage || status === 403) && isUnused(namespace)) return undefined;
      if (!ok) throw new Error(`${address}: The server answered with the status ${status}.`);
      if (isPage) {
        throw new Error(`${address}: The server sent an HTML page. Have it answer 404 for a file that is absent.`);
      }
      return parseTranslations(bytes, address);
    },
  };
}

/**
 * With no bundler to drop it, the ready catalog is declared in every app. One with catalogs of its own may have no file
 * for it, and a host that answers an absent file with its page or a 403 must not fail each language over that.
 */
function isUnused(namespace: string): boolean {
  const { namespaces } = state;
  return namespace === DEFAULT_NAMESPACE && namespaces.size > 1 && namespaces.get(namespace)?.messages.size === 0;
}

async function download(address: string, timeout: number): Promise<[Response, Uint8Array]> {
  const signal = AbortSignal.timeout(timeout);
  try {
    // `no-cache` revalidates, so that a browser's guess at freshness cannot keep an old translation.
    const response = await fetch(address, { signal, cache: "no-cache", headers: { accept: "application/json" } });
    return [response, new Uint8Array(await response.arrayBuffer())];
  } catch (error) {
    const cause = signal.aborted ? `took longer than ${timeout} ms` : `failed (${(error as Error).message})`;
    throw new Error(`${address}: The request ${cause}.`, { cause: error });
  }
}
