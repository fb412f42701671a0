// The same German messages in each library. A reader takes a number, from which it varies its message or value.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CHECKOUT, PEERS } from "./scratch.js";

const NAMES = ["Ada", "Grace", "Edsger", "Barbara"];
const GERMAN = {
  Save: "Speichern",
  Cancel: "Abbrechen",
  Greeting: "Hallo, {{name}}!",
  Items_one: "{{count}} Ware",
  Items_other: "{{count}} Waren",
};
// With `#` the peers would also format the number, which `{{count}}` does not.
const ICU = {
  Save: GERMAN.Save,
  Cancel: GERMAN.Cancel,
  Greeting: "Hallo, {name}!",
  Items: "{count, plural, one {{count} Ware} other {{count} Waren}}",
};
// Inline keys depend on the message alone, as docs/files.md specifies.
const INLINE = {
  "Save-a73hx0q8": GERMAN.Save,
  "Cancel-pda9rb6l": GERMAN.Cancel,
  "HelloName-dtx6rlkt": GERMAN.Greeting,
  "CountItems-mw450ew1_one": GERMAN.Items_one,
  "CountItems-mw450ew1_other": GERMAN.Items_other,
};

export const EXPECTED = {
  plain: (i) => (i & 1 ? "Speichern" : "Abbrechen"),
  value: (i) => `Hallo, ${NAMES[i & 3]}!`,
  plural: (i) => `${i} ${i === 1 ? "Ware" : "Waren"}`,
};

export const LIBRARIES = {
  async catalog() {
    const { catalog, message } = await startLngkit(GERMAN);
    const Lng = catalog("shop", {
      Save: "Save",
      Cancel: "Cancel",
      Greeting: "Hello, {{name}}!",
      Items: message({ one: "{{count}} item", other: "{{count}} items" }),
    });
    return {
      plain: (i) => (i & 1 ? Lng.Save : Lng.Cancel),
      value: (i) => Lng.Greeting({ name: NAMES[i & 3] }),
      plural: (count) => Lng.Items({ count }),
    };
  },
  async inline() {
    const { Lng } = await startLngkit({ text: INLINE });
    return {
      plain: (i) => (i & 1 ? Lng.text("Save") : Lng.text("Cancel")),
      value: (i) => Lng.text("Hello, {{name}}!", { name: NAMES[i & 3] }),
      plural: (count) => Lng.text({ one: "{{count}} item", other: "{{count}} items" }, { count }),
    };
  },
  async Lingui() {
    const { setupI18n } = await importPeer("@lingui/core");
    const { compileMessage } = await importPeer("@lingui/message-utils/compileMessage");
    const i18n = setupI18n({ locale: "de", messages: { de: precompile(compileMessage) } });
    return {
      plain: (i) => (i & 1 ? i18n._("Save") : i18n._("Cancel")),
      value: (i) => i18n._("Greeting", { name: NAMES[i & 3] }),
      plural: (count) => i18n._("Items", { count }),
    };
  },
  async FormatJS() {
    const { createIntl, createIntlCache } = await importPeer("@formatjs/intl");
    const { parse } = await importPeer("@formatjs/icu-messageformat-parser");
    const intl = createIntl({ locale: "de", messages: precompile(parse) }, createIntlCache());
    return {
      plain: (i) => (i & 1 ? intl.formatMessage({ id: "Save" }) : intl.formatMessage({ id: "Cancel" })),
      value: (i) => intl.formatMessage({ id: "Greeting" }, { name: NAMES[i & 3] }),
      plural: (count) => intl.formatMessage({ id: "Items" }, { count }),
    };
  },
  async "i18next.t"() {
    const { default: i18next } = await import("i18next");
    await i18next.init({
      lng: "de",
      resources: { de: { translation: GERMAN } },
      interpolation: { escapeValue: false },
    });
    return {
      plain: (i) => (i & 1 ? i18next.t("Save") : i18next.t("Cancel")),
      value: (i) => i18next.t("Greeting", { name: NAMES[i & 3] }),
      plural: (count) => i18next.t("Items", { count }),
    };
  },
};

async function startLngkit(resources) {
  const lngkit = await import(pathToFileURL(path.join(CHECKOUT, "dist/index.js")));
  lngkit.catalog("shop");
  await lngkit.manager.start({ languages: ["en", "de"], language: "de", provider: { load: () => resources } });
  return lngkit;
}

const importPeer = (name) => import(pathToFileURL(createRequire(path.join(PEERS, "package.json")).resolve(name)));

const precompile = (compile) => Object.fromEntries(Object.entries(ICU).map(([id, text]) => [id, compile(text)]));
