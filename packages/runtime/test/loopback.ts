import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** Starts a real server for this test. `send` reuses its connections, as browsers and proxies do. */
export async function serve(handler) {
  const server = http.createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const agent = new http.Agent({ keepAlive: true, maxSockets: 200 });
  // An idle connection that the server closed just as it is reused would fail a test on a slow machine.
  server.keepAliveTimeout = 0;
  onTestFinished(() => {
    agent.destroy();
    server.close().closeAllConnections();
  });
  const { port } = server.address();
  const open = (path, headers, method) => http.request({ host: "127.0.0.1", port, path, headers, method, agent });
  const send = async (path = "/", headers = {}, body = undefined) => {
    const [response] = await once(open(path, headers, body ? "POST" : "GET").end(body), "response");
    return { headers: response.headers, body: await text(response) };
  };
  return { url: `http://127.0.0.1:${port}`, open, send };
}
