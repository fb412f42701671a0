import { watch, type Watcher } from "@lngkit/commands/watch";
import type { Diagnostic } from "@lngkit/core";
import type { ErrorPayload, ViteDevServer } from "vite";
import { overlayOf, warningSummary } from "./reports.ts";
import { Translations } from "./translations.ts";
import {
  FIXED_EVENT,
  LANGUAGE_PREFIX,
  languageModule,
  OPTIONS_ID,
  optionsModule,
  TRANSLATIONS_EVENT,
  UPDATED_EVENT,
} from "./virtual-modules.ts";

/** Extracts for as long as a dev server runs, and keeps its pages in step with the registry. */
export class DevSession {
  /** Settles after the first run, before which the language files may hold stale translations. */
  readonly extracted: Promise<void>;
  readonly #server: ViteDevServer;
  readonly #root: string;
  readonly #watcher: Watcher;
  /** The code of each virtual module, as pages last got it. */
  readonly #served = new Map<string, string>();
  #overlay: ErrorPayload | undefined;
  #warnings: string | undefined;

  constructor(server: ViteDevServer, root: string) {
    this.#server = server;
    this.#root = root;
    let onFirstRun: () => void;
    this.extracted = new Promise((resolve) => (onFirstRun = resolve));
    const onRunEnd = (): void => {
      onFirstRun();
      for (const id of this.#served.keys()) this.#refresh(id);
    };
    this.#watcher = watch({ cwd: root, onRunEnd }, ({ diagnostics }) => this.#report(diagnostics));
    this.#watcher.closed.catch((error: Error) => {
      onFirstRun();
      server.config.logger.error(`[lngkit] Extraction on save has stopped: ${error.message}`);
    });
    server.ws.on("connection", (socket) => this.#overlay && socket.send(JSON.stringify(this.#overlay)));
    // Each update clears the overlay, and the one for the save that made an error may come after its report.
    server.ws.on(UPDATED_EVENT, (_data, client) => this.#overlay && client.send(this.#overlay));
  }

  noteServed(id: string, code: string): void {
    // A later page may get newer code before the run that tells the earlier ones.
    if (!this.#served.has(id)) this.#served.set(id, code);
  }

  async close(): Promise<void> {
    await this.#watcher.close().catch(() => {});
  }

  #report(diagnostics: Diagnostic[]): void {
    const { ws, config } = this.#server;
    const [overlay, warnings] = [overlayOf(diagnostics, this.#root), warningSummary(diagnostics)];
    if (warnings && warnings !== this.#warnings) config.logger.warn(`[lngkit] ${warnings}`);
    if (overlay && overlay.err.message !== this.#overlay?.err.message)
      config.logger.error(`[lngkit] ${overlay.err.message}`);
    // With no page open, Vite would keep the error for the next one, even once it is fixed.
    if (overlay && ws.clients.size > 0) ws.send(overlay);
    if (!overlay && this.#overlay) {
      // The update clears the overlay of any page, but may reload it. The event spares those that listen.
      ws.send(FIXED_EVENT);
      ws.send({ type: "update", updates: [] });
    }
    this.#overlay = overlay;
    this.#warnings = warnings;
  }

  #refresh(id: string): void {
    const fresh = this.#read(id);
    if (!fresh || fresh.code === this.#served.get(id)) return;
    this.#served.set(id, fresh.code);
    for (const { moduleGraph, hot } of Object.values(this.#server.environments)) {
      const module = moduleGraph.getModuleById(id);
      if (!module) continue;
      moduleGraph.invalidateModule(module);
      // Other languages on offer need another `manager.start`.
      hot.send(
        fresh.update ? { type: "custom", event: TRANSLATIONS_EVENT, data: fresh.update } : { type: "full-reload" },
      );
    }
  }

  #read(id: string): { code: string; update?: { language: string; json: string } } | undefined {
    try {
      const translations = new Translations(this.#root, true);
      if (id === OPTIONS_ID) return { code: optionsModule(translations, true) };
      const language = id.slice(LANGUAGE_PREFIX.length);
      const json = translations.jsonOf(language);
      return { code: languageModule(json), update: { language, json } };
    } catch {
      // Pages keep the last good translations. The run reports a damaged file, and so does the next load.
      return undefined;
    }
  }
}
