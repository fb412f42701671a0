import { fallbackChain } from "./languages.ts";
import { flatten, type Texts } from "./provider.ts";
import { i18next, notify, state, type Namespace } from "./state.ts";

/** Loads a language for every namespace, including those that are declared meanwhile. */
export async function loadLanguage(language: string): Promise<void> {
  const { session, namespaces } = state;
  for (let count = 0; count < namespaces.size;) {
    count = namespaces.size;
    await Promise.all(loadsFor([language], [...namespaces.values()]));
  }
  session.loaded.add(language);
}

/** Loads namespaces afresh in the languages in use, and tells subscribers. One failure does not cost the others. */
export async function refresh(namespaces: Namespace[]): Promise<void> {
  const loads = loadsFor([...state.session.loaded], namespaces, true);
  await Promise.allSettled(loads);
  if (loads.length > 0) notify();
  await Promise.all(loads);
}

/** Makes `manager.ready` wait for the work. */
export function track<Result>(work: Promise<Result>): Promise<Result> {
  state.idle = Promise.allSettled([state.idle, work]).then(() => {});
  return work;
}

function loadsFor(languages: string[], namespaces: Namespace[], afresh?: boolean): Promise<void>[] {
  return namespaces.flatMap((namespace) => {
    const needed = new Set(languages.flatMap((language) => fallbackChain(namespace, language)));
    return [...needed].map((language) => load(namespace, language, afresh));
  });
}

export function load(namespace: Namespace, language: string, afresh?: boolean): Promise<void> {
  const { loads } = state.session;
  const id = `${language}/${namespace.name}`;
  const known = loads.get(id);
  if (known && !afresh) return known;
  const loading: Promise<void> = (async () => Promise.all(ask(namespace, language)))().then(
    // A later load or start has the newer word.
    (answers) =>
      state.session.loads.get(id) === loading ? keep(namespace, language, answers) : state.session.loads.get(id),
    (error: unknown) => {
      if (loads.get(id) === loading) loads.delete(id);
      throw error;
    },
  );
  loads.set(id, loading);
  return loading;
}

/** The answers of the app's provider, or else its instance's back end, and of a library's own provider. */
export function ask({ name, provider }: Namespace, language: string): unknown[] {
  const { session } = state;
  const fromApp =
    session.languages.includes(language) &&
    (session.provider ? session.provider.load(language, name) : i18next().reloadResources([language], [name]));
  return [fromApp, provider?.load(language, name)];
}

/** Puts answers into i18next in place of the last ones. What else an app's instance holds stays. */
export function keep({ name }: Namespace, language: string, [fromApp, fromLibrary]: unknown[]): void {
  const { provided } = state.session;
  const id = `${language}/${name}`;
  const texts = flatten(fromApp, "", flatten(fromLibrary));
  const bundle = i18next().getResourceBundle(language, name) as Texts | undefined;
  for (const key in provided.get(id)) delete bundle?.[key];
  provided.set(id, texts);
  i18next().addResourceBundle(language, name, texts);
}
