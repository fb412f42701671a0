import { isAscii, isUtf8 } from "node:buffer";
import { decodeText, encodingOf } from "@lngkit/core";
import iconv from "iconv-lite";
import { FormatError } from "../format-error.ts";

const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/** Decodes XML. The first bytes outrank the declaration, which an editor leaves alone when it saves as Unicode. */
export function decodeXml(bytes: Uint8Array, file: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const declared = DECLARATION.exec(buffer.toString("latin1", 0, 1024))?.[1];
  if (!declared || /^(utf|ucs|unicode|(us-)?ascii)/i.test(declared) || encodingOf(bytes) !== "utf-8") {
    return decodeText(bytes, file);
  }
  // Windows programs say Latin-1 and write its superset.
  const codePage: string = /^(iso-?8859-1|latin-?1)$/i.test(declared) ? "windows-1252" : declared;
  if (!iconv.encodingExists(codePage)) {
    throw new FormatError(`The file declares the unknown encoding "${declared}". Save it as UTF-8.`, 1);
  }
  if (!isAscii(bytes) && isUtf8(bytes)) {
    throw new FormatError(`The file declares ${declared}, but its bytes are UTF-8. Write encoding="UTF-8".`, 1);
  }
  const text = iconv.decode(buffer, codePage);
  const fault = text.indexOf("\ufffd");
  if (fault === -1) return text;
  const line = text.slice(0, fault).split("\n").length;
  throw new FormatError(`The file is not valid ${declared}, which it declares. Save it as UTF-8.`, line);
}
