import type { CartLine } from "@lngkit/demo-shop";

export interface Confirmation {
  message: string;
  language: string;
}

/** The API words the confirmation. It is told the language of the page, which need not be the browser's. */
export async function sendOrder(cart: CartLine[], language: string): Promise<Confirmation> {
  const response = await fetch("/api/orders", {
    method: "POST",
    headers: { "Content-Type": "application/json", "Accept-Language": language },
    body: JSON.stringify(cart),
  });
  if (!response.ok) throw new Error(`The API answered with status ${response.status}.`);
  const { message } = (await response.json()) as { message: string };
  return { message, language: response.headers.get("Content-Language") ?? language };
}
