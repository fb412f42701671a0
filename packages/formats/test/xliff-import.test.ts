import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { MAX_BYTES } from "../src/xliff/limits.ts";
import { parseXliff } from "../src/xliff/parse-xliff.ts";

const file1 = (unit: string, language = "de") =>
  `<file source-language="en" target-language="${language}"><body><trans-unit id="k">${unit}</trans-unit></body></file>`;
const v1 = (unit: string) => `<xliff version="1.2">${file1(unit)}</xliff>`;
const v2 = (unit: string) =>
  `<xliff version="2.0" trgLang="de"><file id="f"><unit id="k">${unit}</unit></file></xliff>`;
const segment = (source: string, target: string, attributes = "") =>
  `<segment ${attributes}><source>${source}</source><target>${target}</target></segment>`;
const declared = (encoding: string, xml: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${xml}`;

const parse = (xml: string | Uint8Array, language?: string) =>
  parseXliff(typeof xml === "string" ? Buffer.from(xml) : xml, { file: "a.xlf", language });

function outcomeOf(xml: string | Uint8Array) {
  const translation = parse(xml).units[0].translations[0];
  return translation && `${translation.fuzzy ? "fuzzy: " : ""}${translation.forms.text}`;
}

const CLOSE = v1("<source>Close</source><target>Schließen…</target>");

describe("states", () => {
  test.each([
    ["<target/>", undefined],
    ["<target>\n  </target>", undefined],
    ['<target state="needs-translation">Los</target>', "Los"],
    ['<target state="needs-translation">Go</target>', undefined],
    ['<target state="translated">Go</target>', "Go"],
    ['<target state="needs-review-translation">Los</target>', "fuzzy: Los"],
    ['<target state="needs-adaptation">Los</target>', "fuzzy: Los"],
    ['<target state-qualifier="mt-suggestion">Los</target>', "fuzzy: Los"],
    ['<target state="final" state-qualifier="mt-suggestion">Los</target>', "Los"],
    ['<target><mrk mtype="seg">Los</mrk><mrk mtype="seg"/></target>', "fuzzy: Los"],
    ['<target xml:space="preserve"><mrk mtype="seg"/> <mrk mtype="seg"/></target>', undefined],
    ["<alt-trans><target>Los</target></alt-trans>", undefined],
  ])("1.2: %j", (target, outcome) => {
    expect(outcomeOf(v1(`<source>Go</source>${target}`))).toBe(outcome);
  });

  test.each([
    [segment("Go", ""), undefined],
    [segment("Go", "Los", 'state="initial"'), "Los"],
    [segment("Go", "Go"), undefined],
    [segment("Go", "Go", 'state="reviewed"'), "Go"],
    [segment("Go", "Los", 'state="translated" subState="tool:needs-review"'), "fuzzy: Los"],
    [segment("Go. ", "Los. ") + segment("Now.", ""), "fuzzy: Los. Now."],
    [`${segment("A.", "甲。")}<ignorable><source> </source><target/></ignorable>${segment("B.", "乙。")}`, "甲。乙。"],
    [`<m:match xmlns:m="urn:matches"><source>Go</source><target>Los</target></m:match>${segment("Go", "")}`, undefined],
  ])("2.0: %j", (unit, outcome) => {
    expect(outcomeOf(v2(unit))).toBe(outcome);
  });
});

describe("texts", () => {
  const source = '<source><bpt id="1">&lt;b></bpt><ph id="2">{{name}}</ph><ept id="1">&lt;/b></ept></source>';

  test.each([
    ['<x id="2"/> <g id="1">da</g>', "{{name}} <b>da</b>"],
    ['<bx id="1"/><ph id="2" equiv-text="NAME"/><ex id="1"/>', "<b>{{name}}</b>"],
    ['<x id="9" equiv-text="{{other}}"/><x id="8"/>', "{{other}}{{x8}}"],
    ['<it id="7" pos="open">&lt;i></it>da', "<i>da"],
    ["<b>{{name}}</b><br/>", "<b>{{name}}</b><br/>"],
    ['<mrk mtype="x-sdl-deleted">alt</mrk><mrk mtype="x-sdl-added">neu</mrk>', "neu"],
    [" da ", " da "],
    ["\n    hier und\n    da\n  ", "hier und da"],
  ])("1.2: %j", (target, outcome) => {
    expect(outcomeOf(v1(`${source}<target>${target}</target>`))).toBe(outcome);
  });

  test("2.0 codes without data take the source's, from any segment", () => {
    const data =
      '<originalData><data id="a">&lt;b></data><data id="b">&lt;/b></data><data id="c">{{n}}</data></originalData>';
    const first = segment('<pc id="1" dataRefStart="a" dataRefEnd="b">A</pc>', '<ph id="2"/><ph id="3" copyOf="2"/>');
    const second = segment('<ph id="2" dataRef="c"/>', '<sc id="1"/><cp hex="1F600"/><ec startRef="1"/>');
    expect(outcomeOf(v2(data + first + second))).toBe("{{n}}{{n}}<b>😀</b>");
  });

  test("a gettext context is read, and the line counts from the top of the file", () => {
    const context = '<context-group><context context-type="x-gettext-msgctxt">verb</context></context-group>';
    expect(parse(`\n${declared("UTF-8", v1(`<source>Go</source>${context}`))}`).units).toEqual([
      { key: "k", source: { text: "Go", context: "verb" }, line: 3, translations: [] },
    ]);
  });
});

describe("files", () => {
  test.each([
    ["a byte-order mark", `\ufeff${declared("ISO-8859-1", CLOSE)}`],
    ["UTF-16", iconv.encode(declared("UTF-8", CLOSE), "utf-16le", { addBOM: true })],
    ["UTF-16 without a mark", iconv.encode(declared("UTF-16", CLOSE), "utf-16be")],
    ["UTF-8 that says UTF-16", declared("utf-16", CLOSE)],
    ["Windows-1252 that says Latin-1", iconv.encode(declared("ISO-8859-1", CLOSE), "windows-1252")],
    ["another code page", iconv.encode(declared("windows-1250", CLOSE), "windows-1250")],
    ["a prefix", CLOSE.replace(/<\/?/g, "$&x:").replace(" ", ' xmlns:x="urn:oasis:names:tc:xliff:document:1.2" ')],
    ["a DOCTYPE that only names a DTD", `<!DOCTYPE xliff SYSTEM "xliff.dtd">${CLOSE}`],
  ])("%s", (_, xml) => {
    expect(outcomeOf(xml)).toBe("Schließen…");
  });

  test("a named language overrides the file's, or picks one of several", () => {
    const several = `<xliff>${file1("<target>Los</target>")}${file1("<target>Vai</target>", "pt_br")}</xliff>`;
    expect(parse(CLOSE, "de-AT").units[0].translations[0].language).toBe("de-AT");
    expect(parse(several).languages).toEqual(["de", "pt-BR"]);
    expect(parse(several, "pt-BR").units).toMatchObject([{ translations: [{ forms: { text: "Vai" } }] }]);
    expect(() => parse(several, "fr")).toThrow("holds de, pt-BR, but not fr");
  });

  const longData = `<originalData><data id="d">${"x".repeat(1000)}</data></originalData>`;

  test.each([
    ["is empty", ""],
    ["does not start with an XML tag", "key,de"],
    ["root element is <html>", "<html/>"],
    ["not well-formed XML: unclosed tag", CLOSE.slice(0, -8)],
    ["undefined entity", v1("<source>&nbsp;</source>")],
    ["declares entities", `<!DOCTYPE xliff [<!ENTITY e SYSTEM "other.txt">]>${v1("<source>&e;</source>")}`],
    ["not valid UTF-8", iconv.encode(CLOSE, "windows-1252")],
    ["its bytes are UTF-8", declared("ISO-8859-1", CLOSE)],
    ['unknown encoding "klingon"', declared("klingon", CLOSE)],
    ["not a Unicode character", v2(segment('<cp hex="110000"/>', ""))],
    ["deeper than the limit of 100", `<xliff>${"<group>".repeat(100)}`],
    ["limit of 10000 elements", v1("<note/>".repeat(10_001))],
    ["limit of 1000000 characters", v2(longData + segment('<ph dataRef="d"/>'.repeat(1001), ""))],
    ["larger than the limit of 100 MB", new Uint8Array(MAX_BYTES + 1)],
  ])("refused: %s", (cause, xml) => {
    expect(() => parse(xml)).toThrow(cause);
  });
});
