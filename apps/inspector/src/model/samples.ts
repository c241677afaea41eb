import { sampleCommand, samplePacket, sampleSave, sampleValue } from "@amfkit/samples/amf";
import { amfxResponse } from "@amfkit/samples/amfx";
import { allCodecsAtf, cubeAtf } from "@amfkit/samples/atf";
import { diffusionServerCapture } from "@amfkit/samples/diffusion";
import { sampleFlv } from "@amfkit/samples/flv";
import { publisherCapture } from "@amfkit/samples/rtmp";
import type { SampleName } from "../sample-list.ts";

export const SAMPLE_BYTES: Record<SampleName, () => Uint8Array> = {
  "lighthouse.sol": sampleSave,
  "request.amf": samplePacket,
  "reply.amfx": amfxResponse,
  "types.amf3": sampleValue,
  "connect.amf0": sampleCommand,
  "damaged.sol": () => sampleSave().slice(0, 200),
  "ball.atf": () => allCodecsAtf(256),
  "cube.atf": cubeAtf,
  "prices.bin": diffusionServerCapture,
  "film.flv": sampleFlv,
  "publish.bin": publisherCapture,
};
