/** Runs in the page. It shows the rows a page at a time, and sets every text as text, never as markup. */
export const SCRIPT = String.raw`
const PAGE = 100;
const byId = (id) => document.getElementById(id);
const { sourceLanguage, entries } = JSON.parse(byId("data").textContent);
const folded = (text) => text.normalize("NFC").toLowerCase();
const wordsOf = (forms) => forms.map(([, text]) => text).join("\n");
const rows = entries.flatMap(([namespace, key, source, remark, open]) => {
  const words = folded([namespace + ":" + key, wordsOf(source), remark].join("\n"));
  const message = { namespace, key, source, remark, words };
  return open.map(([language, state, forms]) => ({ message, language, state, forms, words: folded(wordsOf(forms)) }));
});
let found = [];

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function formLines(forms, lang) {
  return forms.map(([form, text]) =>
    element("div", { className: "form" },
      form === "text" ? "" : element("small", {}, form),
      text ? element("bdi", { lang }, text) : element("i", { className: "quiet" }, "missing")));
}

function tableRow({ message, language, state, forms }) {
  const cell = (...children) => element("td", {}, ...children);
  return element("tr", {},
    cell(element("code", {}, element("span", { className: "quiet" }, message.namespace + ":"), element("bdi", {}, message.key))),
    cell(...formLines(message.source, sourceLanguage), element("small", { dir: "auto" }, message.remark)),
    cell(language),
    cell(element("span", { className: "badge " + state }, state)),
    cell(...formLines(forms, language)));
}

function showMore() {
  const body = byId("rows");
  body.append(...found.slice(body.rows.length, body.rows.length + PAGE).map(tableRow));
  byId("more").hidden = body.rows.length === found.length;
  const count = "Showing " + body.rows.length.toLocaleString("en") + " of " + found.length.toLocaleString("en");
  byId("count").textContent = found.length ? count : rows.length ? "Nothing matches." : "Nothing is left to translate.";
}

function search() {
  const terms = folded(byId("search").value).split(/\s+/).filter(Boolean);
  const [language, namespace, state] = ["language", "namespace", "state"].map((id) => byId(id).value);
  // A message with a suggestion is still missing, as the counts above have it.
  const hasState = (row) => row.state === state || (state === "missing" && row.state === "suggested");
  found = rows.filter((row) =>
    (!language || row.language === language) &&
    (!namespace || row.message.namespace === namespace) &&
    (!state || hasState(row)) &&
    terms.every((term) => row.message.words.includes(term) || row.words.includes(term)));
  byId("rows").replaceChildren();
  showMore();
}

function nameOf(tag) {
  try {
    return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(tag);
  } catch {
    return undefined;
  }
}

document.querySelector(".filters").addEventListener("input", search);
byId("more").addEventListener("click", showMore);
search();
for (const heading of document.querySelectorAll("[data-language]")) {
  const name = nameOf(heading.dataset.language);
  if (name) heading.replaceChildren(name + " ", element("small", {}, heading.dataset.language));
}
`;
