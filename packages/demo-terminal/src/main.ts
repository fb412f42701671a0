import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { Lng, type CartLine } from "@lngkit/demo-shop";
import { manager } from "lngkit";
import { startFromConfig, userStore } from "lngkit/node";
import { receipt } from "./receipt.ts";

const PROJECT = path.resolve(import.meta.dirname, "../../..");

const cart: CartLine[] = [{ product: "Tea", quantity: 1 }];

/** The customer keeps shopping, so that each language shows another plural form. */
const VISIT: { language: string; adds: CartLine }[] = [
  { language: "de", adds: { product: "Bread", quantity: 2 } },
  { language: "pl", adds: { product: "Honey", quantity: 2 } },
  { language: "ar", adds: { product: "Apple", quantity: 6 } },
];

function show(): void {
  console.log(`\n${Lng.AppName} (${manager.language}, ${manager.direction})`);
  for (const line of receipt("Ada", cart)) console.log(`  ${line}`);
}

/** The tour is the same each time, so it neither reads nor changes the user's choice. */
async function tour(): Promise<void> {
  await startFromConfig({ cwd: PROJECT, language: "en" });
  show();
  manager.subscribe(show);
  for (const { language, adds } of VISIT) {
    if (process.stdout.isTTY) await pause(1200);
    cart.push(adds);
    await manager.setLanguage(language);
  }
}

/** One receipt. A language that the user names is remembered for the next time. */
async function showReceipt(language: string | undefined): Promise<void> {
  await startFromConfig({ cwd: PROJECT, store: userStore("lngkit-demo") });
  if (language) await manager.setLanguage(language);
  show();
}

const [command, language] = process.argv.slice(2);
try {
  if (command && command !== "receipt") throw new Error("Usage: main.js [receipt [language]]");
  await (command ? showReceipt(language) : tour());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
