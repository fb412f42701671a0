import { formsOf, isInlineKey } from "@lngkit/core";
import { extractMessages } from "@lngkit/extractor";
import type { Config } from "@lngkit/project";
import type { FoundText } from "./find-in-file.ts";
import { readersOf } from "./readers.ts";

/** A file alone does not show that another makes a catalog of its export. The extractor knows. */
export async function withoutMembers(config: Config, texts: FoundText[]): Promise<FoundText[]> {
  if (!texts.some(({ mayBeMember }) => mayBeMember)) return texts;
  const { messages } = await extractMessages(config, { readers: await readersOf(config) });
  const members = new Set(
    messages
      .filter(({ key }) => !isInlineKey(key))
      .flatMap(({ files, message }) =>
        files.flatMap((file) => formsOf(message).map(([, text]) => `${file}\0${text.trim()}`)),
      ),
  );
  return texts.filter(
    ({ mayBeMember, text, diagnostic }) => !mayBeMember || !members.has(`${diagnostic.file}\0${text}`),
  );
}
