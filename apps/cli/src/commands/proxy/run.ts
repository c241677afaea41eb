import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { counted } from "@amfkit/files/text";
import { cannot, codeOf, Failure, UsageError } from "../../failure.ts";
import { serverUrl } from "../../http-flags.ts";
import { say, showProgress, warn } from "../../terminal/messages.ts";
import { windowsOutputName } from "../../windows/output-names.ts";
import { HarFile } from "./har-file.ts";
import { Recorder } from "./recorder.ts";
import { relay } from "./relay.ts";

interface ProxyFlags {
  record: string;
  port?: number;
  host?: string;
}

export async function runProxy(target: string, { record, port = 0, host = "127.0.0.1" }: ProxyFlags): Promise<void> {
  const upstream = serverUrl(target);
  if (record === "" || record === "-") throw new UsageError("--record needs the name of a file.");
  // Node takes an empty host for every address.
  if (host === "") throw new UsageError("--host needs an address.");
  const file = process.platform === "win32" ? windowsOutputName(record) : record;
  const stopped = nextStopSignal();
  const server = createServer();
  // It listens first, so that a port in use leaves no file behind.
  await once(server.listen(port, host), "listening").catch((error) => {
    if (codeOf(error) === "EADDRINUSE") throw new Failure(`Port ${port} is in use. Choose another with --port.`);
    throw cannot(`listen on ${host}`, error);
  });
  try {
    const har = new HarFile(file);
    const running = new Set<Promise<void>>();
    server.on("request", (request, response) => {
      const job = relay(request, response, upstream, (url) => new Recorder(har, request, url))
        .catch((error) => {
          // The users' traffic goes on, since it matters more than its recording.
          warn(`A request is not in the recording. ${cannot(`write ${file}`, error).message}`);
          process.exitCode = 1;
        })
        .finally(() => {
          running.delete(job);
          showProgress(`Recorded ${counted(har.entryCount, "request")}`);
        });
      running.add(job);
    });
    announce(server.address() as AddressInfo, upstream, har);
    await stopped;
    server.close();
    server.closeAllConnections();
    await Promise.all(running);
    har.close();
    say(`Recorded ${counted(har.entryCount, "request")} in ${file}.`);
  } finally {
    if (server.listening) server.close();
  }
}

function announce({ address, port }: AddressInfo, upstream: URL, har: HarFile): void {
  const secrets = `${har.path} will hold passwords and session cookies`;
  if (har.isPrivate) say(`${secrets}, so only its owner can read it.`);
  else warn(`${secrets}, and this disk did not let it be kept from other users.`);
  if (!/^(127\.|::1$)/.test(address)) warn("Other machines can reach the server through this proxy, over plain HTTP.");
  const own = `http://${address.includes(":") ? `[${address}]` : address}:${port}`;
  say(`Listening on ${own}${upstream.pathname} for ${upstream.origin}. Stop with Ctrl-C.`);
}

/** Resolves on a stop signal. The listeners stay, because a launcher such as npx sends Ctrl-C a second time. */
function nextStopSignal(): Promise<unknown> {
  const signals = ["SIGINT", "SIGHUP", process.platform === "win32" ? "SIGBREAK" : "SIGTERM"];
  return new Promise((resolve) => {
    for (const signal of signals) process.on(signal, resolve);
  });
}
