// A HAR that `amfkit proxy` recorded between a client and a gateway on loopback.
// What it means is stated in test/once/command.test.ts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import type { Checkout } from "../checkout.ts";
import type { Files } from "./files.ts";

/** The address that the proxy announces on standard error. */
async function addressIn(messages: Readable): Promise<string> {
  let text = "";
  for await (const piece of messages.iterator({ destroyOnReturn: false })) {
    text += piece;
    const address = /Listening on (\S+) /.exec(text)?.[1];
    if (address) return address;
  }
  throw new Error(`The proxy did not start: ${text}`);
}

export async function recordingFiles(checkout: Checkout): Promise<Files> {
  const { createGateway, RemotingClient } = await checkout.load<typeof import("@amfkit/remoting")>("@amfkit/remoting");
  const { createNodeHandler } = await checkout.load<typeof import("@amfkit/remoting/node")>("@amfkit/remoting/node");
  const gateway = createGateway({ services: { shop: { price: (name: string, tax: number) => [name, 10 + tax] } } });
  const server = createServer(createNodeHandler(gateway)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/amf`;
  const folder = mkdtempSync(join(tmpdir(), "amfkit-record-"));
  const file = join(folder, "calls.har");
  const proxy = spawn(process.execPath, [checkout.command, "proxy", url, "--record", file, "--port", "0"]);
  try {
    const address = await addressIn(proxy.stderr);
    for (const encoding of ["amf0", "amf3", "amfx"] as const) {
      await new RemotingClient(address, { style: "plain", encoding }).call("shop", "price", "thé", 1.5);
    }
    // The proxy records each call before it ends the reply.
    return { "proxy/calls.har": readFileSync(file) };
  } finally {
    proxy.kill();
    server.close();
    rmSync(folder, { recursive: true });
  }
}
