import { ExtractionCache } from "@lngkit/extractor";
import { expect, test } from "vitest";
import { componentProject, extractFiles, extractIn, IMPORT } from "./components.ts";

const setup = (template, script = "", lang = "ts") =>
  `<script setup lang="${lang}">${IMPORT}${script}</script>\n<template>\n${template}\n</template>`;
const options = (template, script) => `<script>${IMPORT}${script}</script>\n<template>\n${template}\n</template>`;

test.each([
  [
    "both scripts",
    `<script setup lang="tsx">${IMPORT} export interface P {}; const x = "A"; <b>{Lng.text(x)}</b></script>
     <script lang="tsx">${IMPORT} const x = "B"; export const f = () => Lng.text(x)</script>`,
    "A B",
  ],
  [
    "each kind of expression",
    setup(
      `<p v-if="Lng.text('A')" :[Lng.text('B')]="Lng.text(&quot;C&amp;&quot;)" @click="f(); Lng.text('D')" :class>
       {{ Lng.text(E) }}</p><p v-pre>{{ Lng.text("No") }}</p>`,
      'const E = "E"',
    ),
    "A B C& D E",
  ],
  [
    "scopes",
    setup(`<p v-for="(Lng, i) in Lng.text('A')" v-if="Lng.text('B')">{{ Lng.text("No") }}</p>
      <X v-slot="{ Lng }" :a="Lng.text('C')">{{ Lng.text("No") }}</X><p v-for="l of [Lng]">{{ l.text("D") }}</p>`),
    "A B C D",
  ],
  ["a typed prop", setup('{{ l.text("A") }}{{ $props.l.text("B") }}', "defineProps<{ l: typeof Lng }>()"), "A B"],
  [
    "a prop with defaults, beside options",
    setup(
      '{{ l.text("A") }}{{ $props.l.text("B") }}',
      "const p = withDefaults(defineProps<{ l: typeof Lng; n?: 1 }>(), { n: 1 })",
    ) + '<script lang="ts">export default { name: "A" }</script>',
    "A B",
  ],
  [
    "a prop declared at run time",
    setup(
      '{{ l.text("A") }}',
      'import type { PropType } from "vue"; defineProps({ l: { type: Object as PropType<typeof Lng>, required: true } })',
    ),
    "A",
  ],
  ["placeholders, in an attribute", setup(`<p v-text="Lng.text('Hi, {{name}}', { name })" />`), "Hi, {{name}}"],
  [
    "a list of typed catalogs",
    setup('<p v-for="{ l } in p.all">{{ l.text("A") }}</p>', "const p = defineProps<{ all: { l: typeof Lng }[] }>()"),
    "A",
  ],
  [
    "defineComponent",
    options(
      '{{ L.text("A") }}{{ C.text("B") }}',
      'import { defineComponent } from "vue"; export default defineComponent({ setup: () => ({ L: Lng }), computed: { C: () => Lng } })',
    ),
    "A B",
  ],
  ["a Set of catalogs", setup('<p v-for="l in all">{{ l.text("A") }}</p>', "const all = new Set([Lng])", "js"), "A"],
  ["a ref", setup('{{ l.text("A") }}', 'import { shallowRef } from "vue"; const l = shallowRef(Lng)', "js"), "A"],
  [
    "the Options API",
    options(
      '{{ L.text("A") }}{{ M.text("B") }}',
      'export default { setup() { return { L: Lng } }, data: () => ({ M: Lng }), methods: { f() { this.L.text("C") } } }',
    ),
    "A B C",
  ],
])("reads %s", async (_, source, texts) => {
  expect(await extractFiles({ "src/A.vue": source })).toEqual({ texts, problems: [] });
});

test.each([
  [setup('<p v-for="x in xs">{{ Lng.text(x) }}</p>', 'const x = "No"'), "3:32 dynamic-message"],
  [setup(`<p v-for="x in ['A']">{{ Lng.text(x) }}</p>`), "3:35 dynamic-message"],
  [setup(`<p @click="x = 'B'" />`, 'let x = "A"; const f = () => Lng.text(x)'), "1:91 dynamic-message"],
  [setup('<X #default="x">{{ Lng.text(x) }}</X>'), "3:29 dynamic-message"],
  [setup('<p :a="a &amp;&amp; Lng.text(x)" />'), "3:30 dynamic-message"],
  [setup('<input v-model="x" :a="Lng.text(x)" />', 'let x = "No"'), "3:33 dynamic-message"],
  [setup('<X :l="Lng" />'), "3:8 escaped-reference"],
  [setup("<X :my-lng />", "const myLng = Lng"), "3:5 escaped-reference"],
  [setup("<p>{{ a b }}</p>"), "3:7 parse-error"],
  [setup("<p>"), "3:1 parse-error"],
  [setup("", "\nconst = 1"), "2:7 parse-error"],
  [setup('p {{ Lng.text("A") }}').replace("<template>", '<template lang="pug">'), "3:6 parse-error"],
  [
    setup('p {{ t("A") }}', "const t = Lng.text").replace("<template>", '<template lang="pug">'),
    "3:6 escaped-reference",
  ],
])("%j gives %s, with CRLF", async (source, problem) => {
  expect((await extractFiles({ "src/A.vue": source.replaceAll("\n", "\r\n") })).problems).toEqual([problem]);
});

test("lng-ignore works in an HTML comment", async () => {
  const source = setup("<!-- lng-ignore -->\n<p>{{ Lng.text(x) }}</p>");
  expect((await extractFiles({ "src/A.vue": source })).problems).toEqual([]);
});

test("a catalog that a script's src gives to the template is reported", async () => {
  const { problems } = await extractFiles({
    "src/A.vue": '<script src="./a.js"></script><template>{{ L.text("A") }}</template>',
    "src/a.js": `${IMPORT} export default { data: () => ({ L: Lng }) }`,
  });
  expect(problems).toEqual([expect.stringContaining("escaped-reference")]);
});

test("the cache does not outlive the compiler's version", async () => {
  const project = await componentProject({ "src/app/A.vue": setup('{{ Lng.text("A") }}').replace("./", "../") });
  const cache = ExtractionCache.empty();
  expect((await extractIn(project, cache)).texts).toBe("A");
  await project.write("src/app/node_modules/vue/package.json", { version: "2.7.0" });
  const { diagnostics } = await extractIn(project, cache);
  expect(diagnostics[0]).toMatchObject({ file: "src/app/A.vue", message: expect.stringContaining("2.7.0 is too old") });
});

test("a missing compiler is named", async () => {
  const { diagnostics } = await extractIn(await componentProject({ "src/A.vue": setup("") }, "other"));
  expect(diagnostics[0].message).toContain('the package "vue" is not installed. Install vue');
});
