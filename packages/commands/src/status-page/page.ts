import { createHash } from "node:crypto";
import type { LanguageProgress, Progress, Tally } from "@lngkit/registry";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";
import { tableData } from "./table-data.ts";

/** One file that needs no other. Its policy lets only its own script and style run, and nothing load. */
export function statusPage(progress: Progress): string {
  const { languages, sourceLanguage } = progress;
  const namespaces = [...new Set(languages.flatMap((one) => one.namespaces.map(({ namespace }) => namespace)))];
  const total = languages.reduce((most, one) => Math.max(most, one.total), 0);
  const complete = languages.filter(({ missing }) => missing === 0).length;
  const tags = languages.map(({ language }) => language);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(SCRIPT)}; style-src ${hashOf(STYLE)}">
<title>Translation status</title>
<style>${STYLE}</style>
<main>
<h1>Translation status</h1>
<p class="quiet">Messages: ${figure(total)} · Source language: ${escaped(sourceLanguage)} · Complete languages: ${complete} of ${tags.length}</p>
<section class="cards" aria-label="Coverage">${languages.map(card).join("")}</section>
<h2>To do</h2>
<div class="filters" role="search">
<input id="search" type="search" dir="auto" aria-label="Search" placeholder="Search keys, texts and notes">
${choice("language", "All languages", tags)}
${choice("namespace", "All namespaces", namespaces)}
${choice("state", "All states", ["missing", "suggested", "unconfirmed"])}
</div>
<p id="count" class="quiet" role="status"></p>
<noscript>The table needs JavaScript.</noscript>
<div class="sheet"><table>
<thead><tr><th>Key<th>Source<th class="narrow">Language<th class="narrow">State<th>Translation or suggestion</thead>
<tbody id="rows"></tbody>
</table></div>
<button id="more" hidden>Show more</button>
</main>
<script id="data" type="application/json">${JSON.stringify(tableData(progress)).replaceAll("<", "\\u003c")}</script>
<script>${SCRIPT}</script>
</html>
`;
}

function card(progress: LanguageProgress): string {
  const { language, percent, translated, total, namespaces } = progress;
  const badges = (["missing", "suggested", "unconfirmed"] as const)
    .filter((state) => progress[state] > 0)
    .map((state) => `<span class="badge ${state}">${figure(progress[state])} ${state}</span>`);
  const rows = namespaces.map(
    (part) => `<li><span>${escaped(part.namespace)}</span>${bar(part, part.namespace)}<span>${part.percent}%</span>`,
  );
  return `<article>
<header><h3 data-language="${escaped(language)}">${escaped(language)}</h3><strong>${percent}%</strong></header>
${bar(progress, language)}
<p class="quiet">${figure(translated)} of ${figure(total)} translated</p>
<p>${badges.join(" ") || '<span class="badge complete">complete</span>'}</p>
<ul>${rows.join("")}</ul>
</article>`;
}

function bar({ percent }: Tally, label: string): string {
  return `<progress max="100" value="${percent}" aria-label="${escaped(label)}"></progress>`;
}

function choice(id: string, all: string, values: string[]): string {
  const options = values.map((value) => `<option>${escaped(value)}</option>`).join("");
  return `<select id="${id}" aria-label="Filter by ${id}"><option value="">${all}</option>${options}</select>`;
}

function figure(count: number): string {
  return count.toLocaleString("en");
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function hashOf(code: string): string {
  return `'sha256-${createHash("sha256").update(code).digest("base64")}'`;
}
