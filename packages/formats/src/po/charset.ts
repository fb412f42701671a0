import { Buffer, isUtf8 } from "node:buffer";
import { decodeTextLoosely, encodingOf, positionAt } from "@lngkit/core";
import iconv from "iconv-lite";
import { FormatError } from "../format-error.ts";

const MAX_MEGABYTES = 64;
const MO_MAGIC = ["de120495", "950412de"];
const UNICODE_OR_UNSET = /^(utf.*|ucs.*|(us-)?ascii|charset)$/i;
const EAST_ASIAN = /^(gb|big5|euc|shift|sjis|cp9)/i;

export interface Decoded {
  text: string;
  /** That of the bytes in escapes such as `\303\251`. */
  charset: string;
}

/** Decodes a PO file by its byte-order mark, or else by the charset in its header. A code page is never guessed. */
export function decodePo(bytes: Uint8Array): Decoded {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new FormatError(`The file is larger than ${MAX_MEGABYTES} MB. Split it, for instance by namespace.`);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (MO_MAGIC.includes(buffer.toString("hex", 0, 4))) {
    throw new FormatError("This is a compiled MO file. Import its PO file, or make one with msgunfmt.");
  }
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new FormatError("The file is encoded as UTF-32. Save it as UTF-8.");
  const charset = encoding === "utf-8" ? legacyCharsetOf(buffer) : undefined;
  if (!charset) return { text: decodeUnicode(bytes), charset: "utf-8" };

  const text = iconv.decode(buffer, charset);
  const fits = !text.includes("\ufffd");
  // An editor that saves as UTF-8 leaves the header as it was. Only East Asian text can pass for UTF-8 by chance.
  if (isUtf8(buffer) && !(fits && EAST_ASIAN.test(charset))) return { text: decodeUnicode(bytes), charset };
  if (fits) return { text, charset };
  throw misread(text, `The file is not valid ${charset}, which its header names. Correct the header's charset.`);
}

/** The text of a run of escaped bytes, or `undefined` if they are not valid. */
export function decodeBytes(bytes: number[], charset: string): string | undefined {
  const buffer = Buffer.from(bytes);
  if (charset === "utf-8") return isUtf8(buffer) ? buffer.toString() : undefined;
  return iconv.decode(buffer, charset);
}

function legacyCharsetOf(buffer: Buffer): string | undefined {
  if (buffer.toString("hex", 0, 3) === "efbbbf") return undefined;
  const start = buffer.toString("latin1", 0, 2 ** 20).replace(/"[ \t]*[\r\n]+[ \t]*"/g, "");
  const header = /^[ \t]*msgid[ \t]*""\s*msgstr[ \t]*"(.*)/m.exec(start)?.[1] ?? "";
  const name = /Content-Type:[^\\]{0,80}?charset ?= ?([\w.:-]{1,40})/i.exec(header)?.[1];
  if (!name || UNICODE_OR_UNSET.test(name)) return undefined;
  // Files that say Latin-1 often hold the quotes and the euro sign that Windows adds to it.
  if (/^(iso[-_]?8859-1|latin-?1)$/i.test(name)) return "windows-1252";
  if (!/^(hex|base64)$/i.test(name) && iconv.encodingExists(name)) return name;
  throw new FormatError(`The header names the unknown charset "${name}". Save the file as UTF-8, with charset=UTF-8.`);
}

function decodeUnicode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const advice = "Save it as UTF-8, or name its code page as the header's charset.";
    throw misread(decodeTextLoosely(bytes), `The file is not valid ${encoding.toUpperCase()}. ${advice}`);
  }
}

function misread(text: string, message: string): FormatError {
  return new FormatError(message, positionAt(text, text.indexOf("\ufffd")).line);
}
