import { isPlural, type Message } from "@lngkit/core";
import { isServedByCode } from "./languages.ts";
import { memoize } from "./memoize.ts";
import type { Descriptor } from "./message-types.ts";
import { attempt, currentLanguage, report, state, type Namespace } from "./state.ts";
import { compileRich, compileText, type Render, type Values } from "./template.ts";
import { wordingsOf } from "./translations.ts";

/** Shows one message, in a given language or else the current one. It never throws. */
export type Reader = (language: string | undefined, values?: Values) => unknown;

/** Each language is compiled on its first read, and again once translations have changed. */
export function createReader(namespace: Namespace, key: string, message: Message): Reader {
  let revision: number;
  let renderIn: (language: string) => Render;
  let lastLanguage: string | undefined;
  let render: Render;
  return (language = currentLanguage(), values) => {
    try {
      if (revision !== state.revision) {
        revision = state.revision;
        renderIn = memoize((wanted) => compile(namespace, key, message, wanted));
        lastLanguage = undefined;
      }
      if (lastLanguage !== language) {
        render = renderIn(language);
        lastLanguage = language;
      }
      return render(values ?? {});
    } catch (error) {
      report(error);
      const text = message.text ?? message.other;
      return message.rich ? [text] : text;
    }
  };
}

function compile(namespace: Namespace, key: string, message: Message, language: string): Render {
  const { session } = state;
  const wordings = wordingsOf(namespace, key, message, language);
  const best = wordings.find(([, forms]) => (isPlural(message) ? forms.other : forms.text))?.[1] ?? message;
  if (best === message && session.provided[`${language}/${namespace.name}`] && !isServedByCode(namespace, language)) {
    attempt(() => session.onMissing?.({ language, namespace: namespace.name, key, message: message as Descriptor }));
  }
  const renderOf = memoize((text: string = "") => (message.rich ? compileRich : compileText)(text, language, message));
  if (!isPlural(message)) return renderOf(best.text);

  const selectorOf = pluralSelectors(message.ordinal ? "ordinal" : "cardinal");
  return (values) => {
    const count = Number(values.count);
    let text: string | undefined;
    for (const [supplier, forms] of wordings) {
      if (count === 0 && !message.ordinal) text ??= forms.zero;
      text ??= forms[selectorOf(supplier)(count)] ?? forms.other;
    }
    return renderOf(text)(values);
  };
}

/** Choices are remembered, as `Intl` takes longer over one than all the rest of a read. */
const pluralSelectors = memoize((type: Intl.PluralRuleType) =>
  memoize((language: string) => {
    // For a language that it lacks, `Intl` would otherwise take the host's rules.
    const rules = new Intl.PluralRules([language, "en"], { type });
    return memoize((count: number) => rules.select(count));
  }),
);
