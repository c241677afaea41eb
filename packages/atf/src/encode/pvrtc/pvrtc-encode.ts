// PVRTC1 at 4 bits a pixel; pvrtc-decode.ts describes the format. A block's two colours reach 7x7 pixels, so blocks
// cannot be encoded alone. From a first guess, each block in turn lets those pixels pick their blends and then solves for
// the colours that suit them, given its neighbours'. The first passes leave the colours unrounded.
import { viewOf } from "@amfkit/bytes/core";
import { gridOf } from "../../gpu/gpu-formats.ts";
import type { Picture } from "../picture.ts";
import { ColourSolver } from "./pvrtc-colours.ts";
import { END_PLACES, guessEnds } from "./pvrtc-guess.ts";
import { type Draft, Surroundings } from "./pvrtc-surroundings.ts";

const FREE_PASSES = 3;
const ROUNDED_PASSES = 2;

/** Returns the blocks in row order. */
export function encodePvrtc(picture: Picture, { hasAlpha }: { hasAlpha: boolean }): Uint8Array {
  const encoder = new PvrtcEncoder(picture, hasAlpha);
  encoder.settleFlatAreas();
  for (let pass = 0; pass < FREE_PASSES + ROUNDED_PASSES; pass++) {
    if (pass === 0 || pass === FREE_PASSES) encoder.markAllPending();
    encoder.refine(pass < FREE_PASSES ? "free" : "rounded");
  }
  return encoder.write();
}

class PvrtcEncoder {
  readonly #draft: Draft;
  readonly #surroundings: Surroundings;
  readonly #solver: ColourSolver;
  /** For each block: its two colours, packed. */
  readonly #colours: Int32Array;
  readonly #isFlat: Uint8Array;
  /** For each block: 1 if it and its eight neighbours are flat, so that its colours are final. */
  readonly #isSettled: Uint8Array;
  /** For each block: 1 if it or a neighbour has changed since the block was last refined. */
  readonly #isPending: Uint8Array;

  constructor(picture: Picture, hasAlpha: boolean) {
    const grid = gridOf("pvrtc", picture);
    const count = grid.columns * grid.rows;
    const { ends, isFlat } = guessEnds(picture, grid, { hasAlpha });
    this.#draft = {
      picture,
      hasAlpha,
      columns: grid.columns,
      rows: grid.rows,
      ends,
      isPunchThrough: new Uint8Array(count),
    };
    this.#surroundings = new Surroundings(this.#draft);
    this.#solver = new ColourSolver(ends, this.#surroundings.equations, { hasAlpha });
    this.#colours = new Int32Array(count);
    this.#isFlat = isFlat;
    this.#isSettled = new Uint8Array(count);
    this.#isPending = new Uint8Array(count);
  }

  settleFlatAreas(): void {
    for (let block = 0; block < this.#colours.length; block++) {
      if (this.#isFlat[block] === 0) continue;
      this.#colours[block] = this.#solver.solveFlat(block * END_PLACES);
      this.#surroundings.load(block);
      this.#isSettled[block] = this.#allAround(this.#isFlat);
    }
  }

  markAllPending(): void {
    this.#isPending.fill(1);
  }

  refine(values: "free" | "rounded"): void {
    const surroundings = this.#surroundings;
    const isPending = this.#isPending;
    for (let block = 0; block < isPending.length; block++) {
      if (isPending[block] === 0 || this.#isSettled[block] === 1) continue;
      isPending[block] = 0;
      surroundings.load(block);
      if (this.#draft.hasAlpha) surroundings.modulate();
      surroundings.gatherEquations();
      if (values === "free") this.#solver.solve(block * END_PLACES);
      else this.#colours[block] = this.#solver.solveRounded(block * END_PLACES);
      if (this.#solver.hasMoved) for (let near = 0; near < 9; near++) isPending[surroundings.blocks[near]] = 1;
    }
  }

  write(): Uint8Array {
    const { columns, rows, isPunchThrough } = this.#draft;
    const blocks = new Uint8Array(columns * rows * 8);
    const output = viewOf(blocks);
    for (let row = 0, block = 0; row < rows; row++) {
      let wasUniform = 0;
      let modulation = 0;
      for (let column = 0; column < columns; column++, block++) {
        this.#surroundings.load(block);
        const isUniform = this.#allAround(this.#isSettled);
        if (isUniform & wasUniform) isPunchThrough[block] = isPunchThrough[block - 1];
        else modulation = this.#surroundings.modulate();
        wasUniform = isUniform;
        output.setInt32(block * 8, modulation, true);
        output.setInt32(block * 8 + 4, this.#colours[block] | isPunchThrough[block], true);
      }
    }
    return blocks;
  }

  /** 1 if all nine blocks of the surroundings have the flag. */
  #allAround(flags: Uint8Array): number {
    let all = 1;
    for (let near = 0; near < 9; near++) all &= flags[this.#surroundings.blocks[near]];
    return all;
  }
}
