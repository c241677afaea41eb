// node publish.ts IN.flv rtmp://HOST[:PORT]/APP/NAME [--digest]: publishes a file, as fast as the server takes it.
import { createReadStream } from "node:fs";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { encode } from "@amfkit/amf";
import { createFlvDecoderStream, decodeScriptTag, type FlvTag, TagType } from "@amfkit/flv";
import { clientHandshake, encodeMessage, type Message } from "@amfkit/rtmp";
import { commandIn, Peer } from "./peer.ts";

/** Reads until `isWanted` accepts a command, and returns that command's first argument. */
async function reply(messages: AsyncIterator<Message>, isWanted: (values: unknown[]) => boolean): Promise<unknown> {
  for (let next = await messages.next(); !next.done; next = await messages.next()) {
    const values = commandIn(next.value);
    const info = values[3] as { level?: string; code?: string } | undefined;
    if (values[0] === "_error" || info?.level === "error")
      throw new Error(`The server refused: ${JSON.stringify(info)}`);
    if (isWanted(values)) return info;
  }
  throw new Error("The server closed the connection.");
}

/** A server stores metadata for later players only if the message starts with "@setDataFrame". */
function bodyOf(tag: FlvTag): Uint8Array {
  const isMetadata = tag.type === TagType.SCRIPT && decodeScriptTag(tag)[0] === "onMetaData";
  return isMetadata ? Buffer.concat([encode("@setDataFrame", { version: 0 }), tag.data]) : tag.data;
}

const [path, address, flag] = process.argv.slice(2);
if (!address) throw new Error("Name a file, and an address such as rtmp://127.0.0.1/live/stream.");
const url = new URL(address);
const [, app, ...name] = url.pathname.split("/");
const socket = connect(Number(url.port || 1935), url.hostname);
const peer = new Peer(socket);
const messages = await peer.open((connection) => clientHandshake(connection, { digest: flag === "--digest" }));

await peer.command(0, "connect", 1, { app, type: "nonprivate", tcUrl: `rtmp://${url.host}/${app}` });
await reply(messages, ([name, transaction]) => name === "_result" && transaction === 1);
await peer.send(encodeMessage({ kind: "setChunkSize", size: 4096 }));
await peer.command(0, "createStream", 2, null);
const stream = (await reply(messages, ([name, transaction]) => name === "_result" && transaction === 2)) as number;
await peer.command(stream, "publish", 3, null, name.join("/") + url.search, "live");
await reply(messages, ([name]) => name === "onStatus");

async function sendFile(): Promise<void> {
  const bytes = Readable.toWeb(createReadStream(path)) as ReadableStream<Uint8Array>;
  for await (const part of bytes.pipeThrough(createFlvDecoderStream())) {
    if (typeof part.type === "number") await peer.send({ ...part, data: bodyOf(part), stream });
  }
  await peer.command(0, "deleteStream", 0, null, stream);
  socket.end();
}

/** Keeps reading messages, because the peer answers pings only while it is being read. */
async function readOn(): Promise<void> {
  for await (const _ of messages);
}

await Promise.all([sendFile(), readOn()]);
console.log(`Published ${path}`);
