import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** Serves Nx's self-hosted cache on loopback until the test ends, and gives its address. */
export async function serveRemoteCache(): Promise<string> {
  const artifacts = new Map<string | undefined, Buffer>();
  const server = http.createServer(async (request, response) => {
    if (request.method === "PUT") artifacts.set(request.url, await buffer(request));
    response.statusCode = artifacts.has(request.url) ? 200 : 404;
    response.end(request.method === "GET" ? artifacts.get(request.url) : undefined);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
