// The opener, given the detector of each format that has one.

import type { Detectors } from "../opener/identify.ts";
import { type Opened, type OpenOptions, unwrap } from "../opener/open.ts";
import { amfxDetector } from "./amfx/detector.ts";
import { atfDetector } from "./atf/detector.ts";
import { diffusionDetector } from "./diffusion/detector.ts";
import { flvDetector } from "./flv/detector.ts";
import { harDetector } from "./har/detector.ts";
import { rtmpBodyDetector, rtmpDetector } from "./rtmp/detector.ts";
import { zipDetector } from "./zip/detector.ts";

/** The detectors, in the order in which they run. */
export const DETECTORS = {
  amfx: amfxDetector,
  atf: atfDetector,
  flv: flvDetector,
  rtmp: rtmpDetector,
  "rtmp-body": rtmpBodyDetector,
  diffusion: diffusionDetector,
  har: harDetector,
  zip: zipDetector,
} satisfies Detectors;

/**
 * Takes off every wrapper and names what is inside.
 * @throws OpenerError if a wrapper is damaged or passes the limit, or if no format is named and none or two fit.
 */
export function open(file: Uint8Array, options: OpenOptions = {}): Opened {
  return unwrap(file, DETECTORS, options);
}
