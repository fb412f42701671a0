import { expect, test } from "vitest";
import { extractFiles, IMPORT } from "./components.ts";

const component = (markup, script = "") => `<script lang="ts">${IMPORT}${script}</script>\n${markup}`;

test.each([
  [
    "both scripts",
    component(
      `<script module lang="ts">${IMPORT} const x = "B"; export const f = () => Lng.text(x)</script>
       <style lang="scss">$a: 1; // note</style>`,
      'const x = "A"; Lng.text(x)',
    ),
    "A B",
  ],
  [
    "each kind of expression",
    component(`{#if Lng.text("A")}{@const b = "B"}{Lng.text(b)}{:else}{@html Lng.text("C")}{/if}
      <p title="a {Lng.text('D')}" {...{ a: Lng.text("E") }} in:fade={Lng.text("F")} style:a={Lng.text("G")} {@attach f(Lng.text("H"))}></p>
      {#snippet row(x: string, y = 1)}{Lng.text(x)}{/snippet}{@render row("I")}
      {#key Lng.text("J")}<svelte:element this={Lng.text("K")} /><svelte:element this="p" />{/key}`),
    "A B C D E F G H I J K",
  ],
  [
    "scopes",
    component(`{#each xs as { Lng }, i (Lng.text("No"))}{Lng.text("No")}{:else}{Lng.text("A")}{/each}
      {#await import("./lng") then m}{m.Lng.text("B")}{:catch Lng}{Lng.text("No")}{/await}
      <X let:Lng a={Lng.text("C")}>{Lng.text("No")}<p slot="s">{Lng.text("D")}</p></X>`),
    "A B C D",
  ],
  ["a typed prop", component('{l.text("A")}', "let { l }: { l: typeof Lng } = $props()"), "A"],
  ["an exported prop", component('{l.text("A")}', "export let l: typeof Lng"), "A"],
  ["a rune", component('{l.text("A")}', "let l = $state(Lng)"), "A"],
  ["JSDoc", `<script>${IMPORT}\n/** @type {{ l: typeof Lng }} */\nlet { l } = $props()</script>{l.text("A")}`, "A"],
])("reads %s", async (_, source, texts) => {
  expect(await extractFiles({ "src/A.svelte": source })).toEqual({ texts, problems: [] });
});

test.each([
  [component("{#each xs as x}{Lng.text(x)}{/each}"), "2:26 dynamic-message"],
  [component("{Lng.text(x)}", 'export let x = "No"'), "2:11 dynamic-message"],
  [component("<input bind:value={x} />{Lng.text(x)}", 'let x = "No"'), "2:35 dynamic-message"],
  [component("<X {Lng} />"), "2:5 escaped-reference"],
  [component("\n{#if a}"), "3:1 parse-error"],
  [component("<!-- lng-ignore -->\n{Lng.text(x)}\n{Lng.text(x)}"), "4:11 dynamic-message"],
])("%j gives %s, with CRLF", async (source, problem) => {
  expect((await extractFiles({ "src/A.svelte": source.replaceAll("\n", "\r\n") })).problems).toEqual([problem]);
});
