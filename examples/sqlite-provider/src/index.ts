import path from "node:path";
import type { ProviderFactory } from "lngkit/tools";
import { fillDatabase, openDatabase } from "./database.ts";
import { readLocales } from "./read-locales.ts";

/** Serves translations from the SQLite file `file`. Unless `fill` is false, it first copies the registry into it. */
export const provider: ProviderFactory = async (options, folders) => {
  const { file = "translations.db", fill = true, ...unknown } = options;
  const [stray] = Object.keys(unknown);
  if (stray) throw new Error(`"${stray}" is not an option. The options are file and fill.`);
  if (typeof file !== "string" || !file) throw new Error('"file" must be the path of the database.');
  if (typeof fill !== "boolean") throw new Error('"fill" must be true or false.');

  const database = path.resolve(folders.root, file);
  const rows = fill ? await readLocales(folders) : undefined;
  try {
    if (rows) fillDatabase(database, rows);
    return openDatabase(database);
  } catch (error) {
    throw new Error(`${database}: ${(error as Error).message}.`, { cause: error });
  }
};
