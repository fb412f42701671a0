import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { Lng } from "@lngkit/demo-shop";
import { languageMiddleware, startFromConfig } from "lngkit/node";
import { placeOrder, readCart } from "./orders.ts";

/** Starts the shop's API on a free port of this machine, and gives its address. `cwd` holds lngkit.config.json. */
export async function startApi(cwd: string): Promise<string> {
  await startFromConfig({ cwd });
  const inRequestLanguage = languageMiddleware();
  const server = http.createServer((request, response) => {
    inRequestLanguage(request, response, () => {
      answer(request)
        .then(([status, message]) => {
          response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify({ message }));
        })
        .catch(() => response.destroy());
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** No language is passed around: here, and after any await, `Lng` reads in the language of this request. */
async function answer(request: http.IncomingMessage): Promise<[status: number, message: string]> {
  const isOrder = request.method === "POST" && request.url?.split("?")[0] === "/api/orders";
  if (!isOrder) return [404, Lng.text("There is nothing at this address.")];
  const cart = await readCart(request);
  return cart ? [201, placeOrder(cart)] : [400, Lng.text("This order is not valid.")];
}
