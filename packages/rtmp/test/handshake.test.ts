import { createHmac } from "node:crypto";
import { clientHandshake, serverHandshake } from "@amfkit/rtmp";
import { expect, test } from "vitest";
import { filler, hex } from "./bytes.ts";

const hmac = (key, data) => new Uint8Array(createHmac("sha256", key).update(data).digest());

/** A peer that sends `pieces`, whatever it is sent. */
function scripted(...pieces) {
  const written = [];
  const incoming = pieces.values();
  return { written, read: async () => incoming.next(), write: (bytes) => written.push(bytes) };
}

test.each([
  [false, { kind: "plain", answer: "echo" }],
  [true, { kind: "digest", answer: "signed" }],
])("a client with digest %s and the server agree", async (digest, expected) => {
  const [up, down] = [new TransformStream(), new TransformStream()];
  const endOf = (from, to) => {
    const [reader, writer] = [from.readable.getReader(), to.writable.getWriter()];
    return { read: () => reader.read(), write: (bytes) => void writer.write(bytes) };
  };
  const results = await Promise.all([clientHandshake(endOf(down, up), { digest }), serverHandshake(endOf(up, down))]);
  expect(results).toMatchObject([expected, expected]);
});

test("the server echoes a plain client, and hands over the bytes after the handshake", async () => {
  const first = hex("00000001 00000000", filler(1528));
  const client = scripted(hex("03"), first.subarray(0, 9), hex(first.subarray(9), filler(1536, 0), "0301"));
  expect(await serverHandshake(client)).toEqual({ kind: "plain", answer: "other", rest: hex("0301") });
  const sent = hex(...client.written);
  expect([sent.subarray(0, 9), sent.subarray(1537)]).toEqual([hex("03 00000000 00000000"), first]);
});

test("the server finds a digest at the second base, and signs its answer", async () => {
  const first = hex("00000000 80000302", filler(1528, 1));
  const at = 772 + 4 + 4;
  const digest = hmac("Genuine Adobe Flash Player 001", hex(first.subarray(0, at), first.subarray(at + 32)));
  first.set(digest, at);
  const client = scripted(hex("03", first, filler(1536)));
  expect((await serverHandshake(client)).kind).toBe("digest");
  const second = hex(...client.written).subarray(1537);
  const name = new TextEncoder().encode("Genuine Adobe Flash Media Server 001");
  const key = hmac(hex(name, "f0eec24a8068bee82e00d0d1029e7e576eec5d2d29806fab93b8e636cfeb31ae"), digest);
  expect(second.subarray(1504)).toEqual(hmac(key, second.subarray(0, 1504)));
});

test("a client with a digest echoes a plain server", async () => {
  const first = hex("00000000 00000000", filler(1528));
  const server = scripted(hex("03", first, filler(1536)));
  expect((await clientHandshake(server, { digest: true })).kind).toBe("plain");
  expect(server.written[1]).toEqual(first);
});

test("another protocol fails at its first byte, and a closed connection where it ends", async () => {
  await expect(serverHandshake(scripted(hex("06")))).rejects.toMatchObject({ code: "UNSUPPORTED_VERSION" });
  await expect(clientHandshake(scripted(hex("030000")))).rejects.toMatchObject({ code: "TRUNCATED", offset: 3 });
});
