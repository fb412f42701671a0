import type { IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { itemCount, Lng, PRODUCTS, totalPrice, type CartLine } from "@lngkit/demo-shop";

const MAX_BODY_BYTES = 10_000;

/** The cart in a request's body, if that is a valid one of a stated, small size. */
export async function readCart(request: IncomingMessage): Promise<CartLine[] | undefined> {
  if (Number(request.headers["content-length"] ?? Infinity) > MAX_BODY_BYTES) return undefined;
  const body = await json(request).catch(() => undefined);
  return Array.isArray(body) && body.length > 0 && body.every(isCartLine) ? body : undefined;
}

function isCartLine(line: CartLine | null): line is CartLine {
  return line !== null && PRODUCTS.includes(line.product) && Number.isSafeInteger(line.quantity) && line.quantity > 0;
}

/** Gives the confirmation. A real shop would also store the order. */
export function placeOrder(cart: readonly CartLine[]): string {
  return Lng.text(
    {
      one: "Thank you! You ordered {{count}} item for {{sum, currency(EUR)}}.",
      other: "Thank you! You ordered {{count}} items for {{sum, currency(EUR)}}.",
    },
    { count: itemCount(cart), sum: totalPrice(cart) },
  );
}
