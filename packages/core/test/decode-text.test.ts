import { expect, test } from "vitest";
import { decodeText, decodeTextLoosely, positionAt } from "../src/index.ts";

const TEXT = '{\r\n"a": "Größe 🎉"}';

test.each(["", "\ufeff"])("UTF-8 and UTF-16 give the same text, with the mark %j", (mark) => {
  const littleEndian = () => Buffer.from(mark + TEXT, "utf16le");
  for (const bytes of [Buffer.from(mark + TEXT), littleEndian(), littleEndian().swap16()]) {
    expect(decodeText(bytes, "a.json")).toBe(TEXT);
  }
});

test("an empty file is an empty text", () => {
  expect(decodeText(new Uint8Array(), "a.json")).toBe("");
});

test.each([
  [/a.json:2: .*code page/, Buffer.from("{\nGröße", "latin1")],
  [/cut off/, Buffer.from("\ufeffab", "utf16le").subarray(0, 5)],
  [/UTF-32/, Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
])("other bytes are refused: %s", (cause, bytes) => {
  expect(() => decodeText(bytes, "a.json")).toThrow(cause);
});

test("loose decoding replaces what is not valid", () => {
  expect(decodeTextLoosely(Buffer.from("aöb", "latin1"))).toBe("a\ufffdb");
});

test.each(["\n", "\r\n", "\r"])("a position counts lines that end in %j", (end) => {
  const text = ["one", "two", "three"].join(end);
  expect(positionAt(text, text.indexOf("wo"))).toEqual({ line: 2, column: 2, excerpt: "two" });
});
