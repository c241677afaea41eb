// node record.ts OUT.flv [PORT]: takes one publisher on 127.0.0.1 and records its stream.
import { once } from "node:events";
import { open } from "node:fs/promises";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { Writable } from "node:stream";
import { encode } from "@amfkit/amf";
import { createFlvEncoderStream, type FlvTag, TagType } from "@amfkit/flv";
import { decodeMessage, encodeMessage, type Message, MessageType, serverHandshake } from "@amfkit/rtmp";
import { commandIn, Peer } from "./peer.ts";

type Tag = Omit<FlvTag, "offset">;

const STREAM = 1;
const TAG_TYPES: number[] = [TagType.AUDIO, TagType.VIDEO, TagType.SCRIPT, TagType.SCRIPT_AMF3];
/** This prefix is an instruction to the server. In a file it would hide the metadata from players. */
const SET_DATA_FRAME = Buffer.from(encode("@setDataFrame", { version: 0 }));

async function* tagsFrom(peer: Peer): AsyncGenerator<Tag> {
  for await (const message of await peer.open(serverHandshake)) {
    const [name, transaction] = commandIn(message);
    if (name === "deleteStream") return;
    if (name) await answer(peer, name, transaction);
    const aggregate = message.type === MessageType.AGGREGATE && decodeMessage(message);
    const parts = aggregate && aggregate.kind === "aggregate" ? aggregate.messages : [message];
    yield* parts.filter(({ type }) => TAG_TYPES.includes(type)).map(tagOf);
  }
}

function tagOf({ type, timestamp, data }: Message): Tag {
  const isOrder = type === TagType.SCRIPT && SET_DATA_FRAME.equals(data.subarray(0, SET_DATA_FRAME.length));
  return { type, timestamp, data: isOrder ? data.subarray(SET_DATA_FRAME.length) : data };
}

async function answer(peer: Peer, name: unknown, transaction: unknown): Promise<void> {
  const status = (code: string): object => ({ level: "status", code, description: code });
  if (name === "connect") {
    await peer.send(encodeMessage({ kind: "windowSize", size: 2_500_000 }));
    await peer.send(encodeMessage({ kind: "peerBandwidth", size: 2_500_000, limit: 2 }));
    await peer.command(0, "_result", transaction, { capabilities: 31 }, status("NetConnection.Connect.Success"));
  } else if (name === "createStream") {
    await peer.command(0, "_result", transaction, null, STREAM);
  } else if (name === "publish") {
    await peer.command(STREAM, "onStatus", 0, null, status("NetStream.Publish.Start"));
  }
}

const [path, port = "1935"] = process.argv.slice(2);
if (!path) throw new Error("Name the file to record to.");
const file = await open(path, "wx");
const server = createServer().listen(Number(port), "127.0.0.1");
await once(server, "listening");
console.log(`Listening on rtmp://127.0.0.1:${(server.address() as AddressInfo).port}/live/stream`);

const [socket] = (await once(server, "connection")) as [Socket];
server.close();
const { readable, writable } = createFlvEncoderStream();
const saved = readable.pipeTo(Writable.toWeb(file.createWriteStream()));
const writer = writable.getWriter();
try {
  for await (const tag of tagsFrom(new Peer(socket))) await writer.write(tag);
} finally {
  // What came before a broken connection is kept.
  socket.destroy();
  await Promise.all([writer.close(), saved]);
}
console.log(`Recorded ${path}`);
