import { DEFAULT_NAMESPACE, isNamespace } from "@lngkit/core";
import type { Catalog, CatalogOptions } from "./catalog-types.ts";
import { inlineReaders } from "./inline.ts";
import { checkedLanguage } from "./languages.ts";
import { refresh, track } from "./loading.ts";
import { memoize } from "./memoize.ts";
import type { Source } from "./message-types.ts";
import { asProvider } from "./provider.ts";
import { reflect } from "./reflect.ts";
import { report, state, type Namespace } from "./state.ts";
import type { Values } from "./template.ts";

/** Gives a catalog fixed to a language that is loaded, synchronously. Each language has one view. */
export interface Viewable<C> {
  $view(language: string): C;
}

/**
 * Declares the messages of a namespace, or a part of them, and returns a view that follows the current language.
 * @example const Lng = catalog("shop", { Cart: { Greeting: "Hello, {{name}}!" } });
 */
export function catalog<const Name extends string, const Tree extends object = object>(
  name: Name,
  tree?: Tree,
  options?: CatalogOptions,
): Catalog<Name, Tree>;
export function catalog(name: string, tree: object = {}, { provider, sourceLanguage }: CatalogOptions = {}): object {
  if (typeof name !== "string" || !isNamespace(name)) {
    throw new Error(`"${name}" is not a namespace (a-z, 0-9, -, _).`);
  }
  const known = state.namespaces.get(name);
  const namespace: Namespace = known ?? { name, messages: new Map() };
  const build = reflect(namespace, tree);
  if (sourceLanguage) namespace.sourceLanguage = checkedLanguage(sourceLanguage);
  if (provider) namespace.provider = asProvider(provider);
  state.namespaces.set(name, namespace);
  if (!known || provider || sourceLanguage) void track(refresh([namespace]).catch(report));

  const text = inlineReaders(namespace, false);
  const rich = inlineReaders(namespace, true);
  const view: (language?: string) => object = memoize((language) =>
    build(language, {
      text: { value: (source: Source, values?: Values) => text(source)(language, values) },
      rich: { value: (source: Source, values?: Values) => rich(source)(language, values) },
      $namespace: { value: name },
      $view: { value: view },
    }),
  );
  return view();
}

/** A ready catalog for inline messages, in the namespace `translation`. */
export const Lng: Catalog<"translation"> = /* @__PURE__ */ catalog(DEFAULT_NAMESPACE);
