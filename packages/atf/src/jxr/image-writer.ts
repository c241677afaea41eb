// Collects the decoded rows of macroblocks into the finished image.
import { viewOf } from "@amfkit/bytes/core";
import { Component } from "./component.ts";
import type { Container } from "./container.ts";
import type { ImageHeader } from "./image-header.ts";
import { PIXEL_FORMATS } from "./pixel-formats.ts";
import { pack16, packAlpha, packGray, packRgba, type SampleRow } from "./pixel-packing.ts";
import type { PlaneHeader } from "./plane-header.ts";
import { YUV_420, YUV_422, YUV_444 } from "./sampling.ts";
import { upsampleRow } from "./upsampling.ts";

export class ImageWriter {
  readonly data: Uint8Array;
  /** Where the decoders put their samples. `alpha` is empty if the image has none. */
  readonly colour: Component[];
  readonly alpha: Component[];
  readonly #container: Container;
  readonly #header: ImageHeader;
  readonly #output: DataView;
  readonly #rowBytes: number;
  /** In a Y-only plane, its U and V stay zero. */
  readonly #row: SampleRow;
  /** The image row at which the current macroblocks start. */
  #top = 0;

  constructor(container: Container, header: ImageHeader) {
    this.#container = container;
    this.#header = header;
    this.#rowBytes = container.width * PIXEL_FORMATS[container.pixelFormat].bytesPerPixel;
    this.data = new Uint8Array(this.#rowBytes * container.height);
    this.#output = viewOf(this.data);
    this.colour = componentsOf(header.colour, header.columns);
    this.alpha = header.alpha ? componentsOf(header.alpha, header.columns) : [];
    const { samples, width } = this.colour[0];
    this.#row = { y: samples, u: new Int32Array(width), v: new Int32Array(width), shift: shiftOf(header.colour) };
  }

  /** Writes the macroblocks just decoded. Their last row waits for the next, since in 4:2:0 it needs their chroma. */
  writeMacroblockRow(): void {
    const rowsLeft = this.#container.height - this.#top;
    const end = rowsLeft > 16 ? 15 : rowsLeft;
    for (let row = this.#top === 0 ? 0 : -1; row < end; row++) this.#writeRow(row);
    for (const component of this.colour) component.keepLastRow();
    for (const component of this.alpha) component.keepLastRow();
    this.#top += 16;
  }

  #writeRow(row: number): void {
    const { width, pixelFormat } = this.#container;
    const start = (this.#top + row) * this.#rowBytes;
    const samples = this.#gather(row);
    if (pixelFormat === "gray8") packGray(samples, width, this.#output, start);
    else if (pixelFormat === "bgr555") pack16(samples, 5, width, this.#output, start);
    else if (pixelFormat === "bgr565") pack16(samples, 6, width, this.#output, start);
    else packRgba(samples, width, this.#output, start);
    const { alpha } = this.#header;
    if (alpha) packAlpha(rowOf(this.alpha[0], row), shiftOf(alpha), width, this.#output, start);
  }

  #gather(row: number): SampleRow {
    const [y, u, v] = this.colour;
    const samples = this.#row;
    samples.y = rowOf(y, row);
    const { chromaBlocks } = this.#header.colour.sampling;
    if (chromaBlocks === YUV_444) {
      samples.u = rowOf(u, row);
      samples.v = rowOf(v, row);
    } else if (chromaBlocks === YUV_422 || chromaBlocks === YUV_420) {
      const upper = chromaBlocks === YUV_422 ? row : row >> 1;
      // Only the very last row of an image is written as row 15, and it has nothing below it.
      const lower = chromaBlocks === YUV_422 || row === 15 ? upper : (row + 1) >> 1;
      upsampleRow(u, upper, lower, samples.u);
      upsampleRow(v, upper, lower, samples.v);
    }
    return samples;
  }
}

function componentsOf(header: PlaneHeader, columns: number): Component[] {
  return Array.from({ length: header.sampling.components }, (_, index) => new Component(header, index, columns));
}

function rowOf(component: Component, row: number): Int32Array {
  return component.samples.subarray(component.rowStart(row));
}

function shiftOf(header: PlaneHeader): number {
  return header.isScaled ? 3 : 0;
}
