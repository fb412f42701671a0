import { FORMS, type Message, type PluralCategory } from "@lngkit/core";
import { isServedByCode, sourceLanguageOf } from "./languages.ts";
import { memoize } from "./memoize.ts";
import type { Descriptor } from "./message-types.ts";
import { attempt, currentLanguage, report, state, type Namespace } from "./state.ts";
import { compileRich, compileText, tagsOf, type Render, type Values } from "./template.ts";
import { translationsOf, type Translation } from "./translations.ts";

/** Shows one message, in a given language or else the current one. It never throws. */
export type Reader = (language: string | undefined, values?: Values) => unknown;

const NO_VALUES: Values = {};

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
      return render(values ?? NO_VALUES);
    } catch (error) {
      report(error);
      const text = message.text ?? message.other;
      return message.rich ? [text] : text;
    }
  };
}

function compile(namespace: Namespace, key: string, message: Message, language: string): Render {
  const { onMissing, provided } = state.session;
  const translations = translationsOf(namespace, key, message, language);
  if (!translations[0] && provided.has(`${language}/${namespace.name}`) && !isServedByCode(namespace, language)) {
    attempt(() => onMissing?.({ language, namespace: namespace.name, key, message: message as Descriptor }));
  }
  const tags = message.rich && FORMS.flatMap((form) => tagsOf(message[form] ?? ""));
  const renderOf = (text = ""): Render => (tags ? compileRich(text, language, tags) : compileText(text, language));
  if (message.other === undefined) return renderOf(translations[0]?.[1].text ?? message.text);
  return compilePlural([...translations, [sourceLanguageOf(namespace), message]], message.ordinal, memoize(renderOf));
}

function compilePlural(
  translations: Translation[],
  ordinal: boolean | undefined,
  renderOf: (text: string | undefined) => Render,
): Render {
  const choices = translations.map(([language, forms]) => ({
    forms,
    select: (ordinal ? ordinals : cardinals)(language),
  }));
  return (values) => {
    const count = Number(values.count);
    let text: string | undefined;
    for (const { forms, select } of choices) {
      text ??= (count === 0 && !ordinal ? forms.zero : undefined) ?? forms[select(count)] ?? forms.other;
    }
    return renderOf(text)(values);
  };
}

const cardinals = pluralSelectors("cardinal");
const ordinals = pluralSelectors("ordinal");

/** Choices are remembered, as `Intl` takes longer over one than all the rest of a read. */
function pluralSelectors(type: Intl.PluralRuleType): (language: string) => (count: number) => PluralCategory {
  return memoize((language) => {
    // For a language that it lacks, `Intl` would otherwise take the host's rules.
    const rules = new Intl.PluralRules([language, "en"], { type });
    return memoize((count) => rules.select(count));
  });
}
