import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { AtfCodec } from "@amfkit/atf";

/** By face and level: the first 16 hex digits of a SHA-256, or null for an empty level. */
export type Hashes = (string | null)[][];

export interface Expectation {
  /** The largest difference allowed in a channel, or null to compare by PSNR. */
  tolerance: number | null;
  pictures: { face: number; level: number; png: string }[];
  rgbaHash: Hashes;
  blocksHash?: Hashes;
  planeHash?: Record<string, Hashes>;
}

export interface Entry {
  file: string;
  bytes: number;
  header: {
    version: number;
    format: number;
    formatName: string;
    cubemap: boolean;
    width: number;
    height: number;
    mipCount: number;
  };
  blockNames: string[];
  /** By face, level and block. */
  blockLengths: number[][][];
  levelsPresent: number[];
  codecs: AtfCodec[];
  /** The picture that the texture was made from, where it is known. */
  sourcePicture?: string;
  expected: Partial<Record<AtfCodec, Expectation>>;
}

export function readManifest(folder: string): { files: Entry[]; sourcePictures: Record<string, unknown> } {
  return JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
}
