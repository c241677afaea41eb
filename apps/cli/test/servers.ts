// Servers on loopback for the tests of `proxy` and `replay`, and the proxy itself as a process.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { commandLine, folderWith } from "./run.ts";

/** `handle` gets each request with its `body`. The result has the server's `url` and the `requests` so far. */
export async function serve(handle) {
  const requests = [];
  const server = createServer(async (request, response) => {
    request.body = await buffer(request);
    requests.push(request);
    await handle(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}/app/amf`, requests, close };
}

export function serveGateway(gateway) {
  return serve(async ({ url, method, headers, body }, response) => {
    const left = new AbortController();
    response.on("close", () => left.abort());
    const answer = await gateway(
      new Request(`http://${headers.host}${url}`, { method, headers, body, signal: left.signal }),
    );
    response.writeHead(answer.status, [...answer.headers].flat());
    for await (const chunk of answer.body ?? []) response.write(chunk);
    response.end();
  });
}

export async function startProxy(upstream, env = {}) {
  const file = join(folderWith(), "day.har");
  const child = spawn(...commandLine(["proxy", upstream, "--record", file]), { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  let stderr = "";
  const url = await new Promise((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      stderr += chunk;
      const address = /Listening on (\S+) /.exec(stderr)?.[1];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(stderr)));
  });
  return {
    url,
    file,
    har: () => JSON.parse(readFileSync(file, "utf8")),
    async stop(signal = "SIGINT") {
      // After child.kill(), Deno reports the signal and not the exit code.
      process.kill(child.pid, signal);
      const [status] = await closed;
      return { status, stderr };
    },
  };
}
