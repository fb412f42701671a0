import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { Lng, type CartLine } from "@lngkit/demo-shop";
import { manager } from "lngkit";
import { fileProvider } from "lngkit/node";
import { receipt } from "./receipt.ts";

const LOCALES = path.resolve(import.meta.dirname, "../../../locales");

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

await manager.start({ languages: ["en", "de", "pl", "ar"], language: "en", provider: fileProvider(LOCALES) });
show();
manager.subscribe(show);

for (const { language, adds } of VISIT) {
  if (process.stdout.isTTY) await pause(1200);
  cart.push(adds);
  await manager.setLanguage(language);
}
