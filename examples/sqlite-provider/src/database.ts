import fs from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";
import type { Provider } from "lngkit";

export interface Row {
  language: string;
  namespace: string;
  /** With dots, as in `Cart.Items_one`. */
  key: string;
  text: string;
}

const TABLE = `CREATE TABLE IF NOT EXISTS translations (
  language TEXT NOT NULL COLLATE NOCASE,
  namespace TEXT NOT NULL,
  key TEXT NOT NULL,
  text TEXT NOT NULL,
  PRIMARY KEY (language, namespace, key)
) WITHOUT ROWID`;

/** Replaces all rows in one transaction: a reader sees the old ones or the new ones, and a failure keeps the old. */
export function fillDatabase(file: string, rows: readonly Row[]): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const database = new Database(file);
  const replaceRows = database.transaction(() => {
    database.exec(TABLE).exec("DELETE FROM translations");
    const insert = database.prepare<Row>(
      "INSERT OR REPLACE INTO translations VALUES (@language, @namespace, @key, @text)",
    );
    for (const row of rows) insert.run(row);
  });
  try {
    // Taking the write lock first makes apps that start together wait their turn.
    replaceRows.immediate();
  } finally {
    database.close();
  }
}

/** Each load asks the database, so `manager.reload()` shows what has changed there. */
export function openDatabase(file: string): Provider {
  const database = new Database(file, { readonly: true, fileMustExist: true });
  const texts = database
    .prepare<[string, string], [string, string]>(
      "SELECT key, text FROM translations WHERE language = ? AND namespace = ?",
    )
    .raw();
  const namespaces = database
    .prepare<[string], string>("SELECT DISTINCT namespace FROM translations WHERE language = ?")
    .pluck();
  return {
    load(language, namespace) {
      const found = texts.all(language, namespace);
      return found.length > 0 ? Object.fromEntries(found) : undefined;
    },
    namespaces: (language) => namespaces.all(language),
  };
}
