import type { Viewable } from "./catalog.ts";
import { checkedLanguage, closestLanguage, offeredLanguage } from "./languages.ts";
import { loadLanguage, refresh, track } from "./loading.ts";
import type { Manager, StartOptions } from "./manager-types.ts";
import { asProvider } from "./provider.ts";
import { attempt, currentLanguage, follow, i18next, invalidate, newSession, notify, state } from "./state.ts";

let switches = 0;

/** Chooses the language and loads translations. A process has one, however many copies of the package it holds. */
export const manager: Manager = (state.manager ??= {
  get language() {
    return currentLanguage();
  },
  get languages() {
    return state.session.languages;
  },
  get direction() {
    return i18next().dir(currentLanguage());
  },
  async start(options) {
    configure(options);
    return track(switchTo(options.language ? offeredLanguage(options.language) : preferredLanguage()));
  },
  async setLanguage(language) {
    return track(switchTo(offeredLanguage(language), true));
  },
  subscribe(listener) {
    state.listeners.add(listener);
    return () => void state.listeners.delete(listener);
  },
  ready: async () => state.idle,
  reload: () => track(refresh([...state.namespaces.values()])),
  // Few pages export, so a bundler keeps that code in a chunk of its own.
  export: async () => (await import("./export.ts")).exportLanguage(currentLanguage()),
  async view(catalog, tag) {
    const language = offeredLanguage(tag);
    await loadLanguage(language);
    return (catalog as typeof catalog & Viewable<typeof catalog>).$view(language);
  },
});

function configure({ provider, ...options }: StartOptions): void {
  const sourceLanguage = checkedLanguage(options.sourceLanguage ?? "en");
  const languages = [...new Set([...options.languages.map(checkedLanguage), sourceLanguage])];
  if (options.i18next) follow(options.i18next);
  state.session.watchers?.forEach((stop) => stop());
  state.session = { ...options, ...newSession(sourceLanguage, languages) };
  state.session.provider = provider && asProvider(provider);
  state.language = sourceLanguage;
  invalidate();
}

function preferredLanguage(): string {
  const { store, sourceLanguage } = state.session;
  const system = (globalThis.navigator as Navigator | undefined)?.languages ?? [
    Intl.DateTimeFormat().resolvedOptions().locale,
  ];
  return [attempt(() => store?.get()), ...system].map(closestLanguage).find(Boolean) ?? sourceLanguage;
}

async function switchTo(language: string, remember?: boolean): Promise<void> {
  const turn = ++switches;
  await loadLanguage(language);
  if (turn !== switches) return;
  state.language = language;
  void i18next().changeLanguage(language);
  if (remember) attempt(() => state.session.store?.set(language));
  notify(!remember);
}
