import { expect, test } from "vitest";
import { startShop } from "./shop-copy.ts";

test("the demo starts both servers, its API answers in each request's language, and Ctrl-C stops both", async () => {
  const { project, url, api, stop } = await startShop();
  const post = async (address: string, language: string, body: string) => {
    const response = await fetch(address, { method: "POST", headers: { "Accept-Language": language }, body });
    return `${response.status} ${(await response.json()).message}`;
  };
  const cart = JSON.stringify([{ product: "Tea", quantity: 5 }]);

  expect(
    await Promise.all([post(api, "fr", cart), post(api, "de-CH", cart), post(`${url}api/orders?lng=pl`, "de", cart)]),
  ).toEqual([
    "201 Thank you! You ordered 5 items for €22.50.",
    "201 Vielen Dank! Sie haben 5 Artikel für 22,50\u00a0€ bestellt.",
    "201 Dziękujemy! Zamówiono 5 produktów za 22,50\u00a0€.",
  ]);
  for (const body of [
    "",
    "{",
    "[]",
    "[null]",
    cart.replace("Tea", "Ale"),
    cart.replace("5", "-5"),
    cart.padEnd(20_000),
  ]) {
    expect(await post(api, "de", body)).toBe("400 Diese Bestellung ist ungültig.");
  }
  expect(await post(`${api}/1`, "en", cart)).toBe("404 There is nothing at this address.");

  project.edit("locales/de/shop.json", "ist ungültig", "ist leer");
  await expect.poll(() => post(api, "de", "[]"), { timeout: 30_000 }).toBe("400 Diese Bestellung ist leer.");

  await stop("SIGINT");
  for (const address of [url, api]) await expect(fetch(address)).rejects.toThrow("fetch failed");
});
