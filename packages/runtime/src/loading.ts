import { fallbackChain } from "./languages.ts";
import { flatten, type Texts } from "./provider.ts";
import { i18next, notify, state, type Namespace } from "./state.ts";

/** Loads a language for every namespace, including what is declared or reloaded meanwhile. */
export async function loadLanguage(language: string): Promise<void> {
  const { session, namespaces } = state;
  for (let seen; seen !== session.reloads;) {
    seen = session.reloads;
    await Promise.all(
      [...namespaces.values()].flatMap((namespace) =>
        fallbackChain(namespace, language).map((supplier) => load(namespace, supplier)),
      ),
    );
  }
  session.loaded.add(language);
}

/** Loads namespaces afresh in the languages in use, and tells subscribers. One failure does not cost the others. */
export async function refresh(namespaces: Namespace[]): Promise<void> {
  const loads = reloads(namespaces);
  await Promise.allSettled(loads);
  if (loads[0]) notify(true);
  await Promise.all(loads);
}

/** Makes `manager.ready` wait for the work. */
export function track<Result>(work: Promise<Result>): Promise<Result> {
  state.idle = Promise.allSettled([state.idle, work]).then(() => {});
  return work;
}

/** Starts a fresh load for each language in use. Any other, even one under way, is asked for again when it is needed. */
export function reloads(namespaces: Namespace[]): Promise<void>[] {
  const { session } = state;
  session.reloads++;
  return namespaces.flatMap((namespace) => {
    const inUse = new Set([...session.loaded].flatMap((language) => fallbackChain(namespace, language)));
    for (const id in session.loads) {
      const [language, name] = id.split("/") as [string, string];
      if (name === namespace.name && !inUse.has(language)) delete session.loads[id];
    }
    return [...inUse].map((language) => load(namespace, language, true));
  });
}

export async function load(namespace: Namespace, language: string, afresh?: boolean): Promise<void> {
  const { loads } = state.session;
  const id = `${language}/${namespace.name}`;
  if (loads[id] && !afresh) return loads[id];
  const loading = (loads[id] = Promise.all(ask(namespace, language)).then(
    // A later load or start has the newer word.
    (answers): Promise<void> | void => {
      if (state.session.loads !== loads) return;
      return loads[id] === loading ? keep(namespace, language, answers) : load(namespace, language);
    },
    (error: unknown) => {
      if (loads[id] === loading) delete loads[id];
      throw error;
    },
  ));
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
  const bundle = i18next().getResourceBundle(language, name) as Texts | undefined;
  for (const key in provided[id]) delete bundle?.[key];
  i18next().addResourceBundle(language, name, (provided[id] = flatten(fromApp, "", flatten(fromLibrary))));
}
