// Edited FLVs, and documents of lone RTMP message bodies.
// What they mean is stated in test/flv.test.ts and test/once/command.test.ts.
import type { Checkout } from "../checkout.ts";
import type { Files } from "./files.ts";

async function editedFlvs(checkout: Checkout): Promise<Files> {
  const { editFlv, encodeScriptTag, TagType, writeFlv } =
    await checkout.load<typeof import("@amfkit/flv")>("@amfkit/flv");
  // Four frames of 16x16 screen video, half a second apart. Every other one is a keyframe.
  const frames = [0, 1, 2, 3].map((frame) => ({
    type: TagType.VIDEO,
    timestamp: frame * 500,
    data: Uint8Array.of(frame % 2 ? 0x23 : 0x13, 0x00, 0x10, 0x00, 0x10, 0x00, 0x00),
  }));
  const metadata = encodeScriptTag(["onMetaData", { title: "Untitled", encoder: "camera" }]);
  const recording = writeFlv({ hasAudio: false, hasVideo: true, tags: [metadata, ...frames] });
  const indexed = editFlv(recording, { rebuildIndex: true });
  const edited = editFlv(indexed, {
    metadata: { title: "Côte d’Azur", encoder: undefined },
    cuePoints: () => [{ name: "credits", time: 1, type: "navigation" }],
  });
  return {
    "flv/indexed.flv": indexed,
    "flv/edited.flv": edited,
    "flv/command.flv": checkout.amfkit(["set", "-", "metadata.title", "Lighthouse at night", "-o", "-"], indexed),
  };
}

async function rtmpBodies(checkout: Checkout): Promise<Files> {
  const { encodeAll } = await checkout.load<typeof import("@amfkit/amf")>("@amfkit/amf");
  const amf0 = (...values: unknown[]): Uint8Array => encodeAll(values, { version: 0, sharedTables: true });
  const long = amf0("publish", 2, null, "x".repeat(150));
  const room = { name: "lobby" };
  const bodies = {
    "leading-byte": Buffer.concat([Uint8Array.of(0), amf0("connect", 1, { app: "live" })]),
    "chunk-header": Buffer.concat([long.subarray(0, 128), Uint8Array.of(0xc3), long.subarray(128)]),
    "missing-bytes": amf0("onMetaData", { duration: 2 }).subarray(0, -3),
    "shared-tables": amf0("join", 3, room, room),
  };
  const files: Files = {};
  for (const [name, body] of Object.entries(bodies)) {
    files[`rtmp-body/${name}.json`] = checkout.amfkit(["decode", "-", "--format", "rtmp-body"], body);
  }
  return files;
}

export async function streamingFiles(checkout: Checkout): Promise<Files> {
  return { ...(await editedFlvs(checkout)), ...(await rtmpBodies(checkout)) };
}
