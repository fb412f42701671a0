import { manager, type Catalog } from "@lngkit/runtime";
import { state, type Viewable } from "@lngkit/runtime/internal";
import { useSyncExternalStore } from "react";
import { useShownLanguage } from "./language-provider.ts";
import { reactCatalog } from "./react-catalog.ts";
import type { ReactCatalog } from "./react-catalog-types.ts";
import { suspendForNamespace } from "./suspend.ts";

/**
 * The catalog in the component's language. It is a new object when its texts may have changed, and only then.
 * @example const t = useLng(Lng);
 */
export function useLng<C extends Catalog>(catalog: C): ReactCatalog<C>;
export function useLng(catalog: Catalog & Partial<Viewable<object>>): object {
  if (!catalog?.$view) throw new TypeError("useLng takes a whole catalog: write useLng(Lng).Cart for a group.");
  const language = useShownLanguage();
  const edition = useSyncExternalStore(manager.subscribe, currentEdition, () => {
    // The server and the hydration must show the same texts, so neither may start with those of the code.
    suspendForNamespace(catalog.$namespace, language);
    return currentEdition();
  });
  return reactCatalog(catalog.$view(language), edition);
}

function currentEdition(): number {
  return state.edition ?? 0;
}
