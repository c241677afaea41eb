// Collects the decoded rows of macroblocks into the finished image.
import { viewOf } from "@amfkit/bytes/core";
import { Component, roomOfComponent } from "./component.ts";
import type { Container } from "./container.ts";
import type { ImageHeader } from "./image-header.ts";
import { PIXEL_FORMATS } from "./pixel-formats.ts";
import { pack16, packGray, packRgba, type SampleRow } from "./pixel-packing.ts";
import type { PlaneHeader } from "./plane-header.ts";
import { YUV_420, YUV_422, YUV_444 } from "./sampling.ts";
import { upsampleRow } from "./upsampling.ts";

/** An alpha of 255, centred on zero. */
const OPAQUE_SAMPLE = 127;

export class ImageWriter {
  readonly data: Uint8Array;
  /** Where the decoders put their samples. `alpha` is empty if the image has none. */
  readonly colour: Component[];
  readonly alpha: Component[];
  readonly #container: Container;
  readonly #header: ImageHeader;
  readonly #output: DataView;
  readonly #rowBytes: number;
  /** Three spare rows come first in its samples: U and V, which are upsampled there or stay zero, and opaque alpha. */
  readonly #row: SampleRow;
  /** The image row at which the current macroblocks start. */
  #top = 0;

  constructor(container: Container, header: ImageHeader) {
    this.#container = container;
    this.#header = header;
    this.#rowBytes = container.width * PIXEL_FORMATS[container.pixelFormat].bytesPerPixel;
    this.data = new Uint8Array(this.#rowBytes * container.height);
    this.#output = viewOf(this.data);
    const width = header.columns * 16;
    const room = roomOfComponent(header.columns);
    const samples = new Int32Array(3 * width + 4 * room).fill(OPAQUE_SAMPLE, 2 * width, 3 * width);
    const componentsOf = (plane: PlaneHeader, first: number): Component[] =>
      Array.from(
        { length: plane.sampling.components },
        (_, index) => new Component(plane, index, header.columns, samples, 3 * width + (first + index) * room),
      );
    this.colour = componentsOf(header.colour, 0);
    this.alpha = header.alpha ? componentsOf(header.alpha, 3) : [];
    const [shift, alphaShift] = [header.colour, header.alpha].map((plane) => (plane?.isScaled ? 3 : 0));
    this.#row = { samples, y: 0, u: 0, v: width, alpha: 2 * width, shift, alphaShift };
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
  }

  #gather(row: number): SampleRow {
    const [y, u, v] = this.colour;
    const starts = this.#row;
    starts.y = y.rowStart(row);
    if (this.#header.alpha) starts.alpha = this.alpha[0].rowStart(row);
    const { chromaBlocks } = this.#header.colour.sampling;
    if (chromaBlocks === YUV_444) {
      starts.u = u.rowStart(row);
      starts.v = v.rowStart(row);
    } else if (chromaBlocks === YUV_422 || chromaBlocks === YUV_420) {
      const upper = chromaBlocks === YUV_422 ? row : row >> 1;
      // Only the very last row of an image is written as row 15, and it has nothing below it.
      const lower = chromaBlocks === YUV_422 || row === 15 ? upper : (row + 1) >> 1;
      upsampleRow(u, upper, lower, starts.u);
      upsampleRow(v, upper, lower, starts.v);
    }
    return starts;
  }
}
