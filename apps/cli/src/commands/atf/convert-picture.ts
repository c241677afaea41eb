// Makes one texture from a PNG, DDS or KTX file, or from the six PNG files of a cube.
import { AtfError, type AtfPixels, type EncodeAtfOptions } from "@amfkit/atf";
import { type AtfSteps, encodeAtfInSteps, fromDdsInSteps, fromKtxInSteps } from "@amfkit/atf/tasks";
import { withAdvice } from "@amfkit/files/text";
import { about, Failure } from "../../failure.ts";
import type { Input } from "../../io/input.ts";
import { isPng, pixelBytesOfPng } from "./read-png.ts";
import type { Pool } from "./threads/pool.ts";

const LONGEST_SIDE = 4096;

export interface Conversion extends EncodeAtfOptions {
  pool: Pool;
  /** Gets the number of finished tasks, and of those known so far. */
  onProgress(done: number, total: number): void;
}

/** Roughly the size of the pixels that converting a file works on. GPU blocks grow up to eight times when decoded. */
export function pixelBytesOf({ bytes }: Input): number {
  return isPng(bytes) ? pixelBytesOfPng(bytes) : bytes.length * 8;
}

export async function convertPicture(inputs: Input[], conversion: Conversion): Promise<Uint8Array> {
  const [{ name, bytes }] = inputs;
  const signature = inputs.length === 1 ? String.fromCharCode(...bytes.subarray(0, 4)) : "";
  const importer = { "DDS ": fromDdsInSteps, "\xabKTX": fromKtxInSteps }[signature];
  const pictures = importer ? [] : await picturesOf(inputs, conversion.pool);
  return about(name, async () => {
    try {
      const steps = importer ? importer(bytes, conversion) : encodeAtfInSteps(pictures, conversion);
      return await runSteps(steps, conversion);
    } catch (error) {
      if (inputs.length > 1 || !(error instanceof AtfError) || !error.paddedSize) throw error;
      const { width, height } = error.paddedSize;
      throw new Error(withAdvice(error, `Use --pad, or resize it to ${width}x${height}.`));
    }
  });
}

async function runSteps<Result>(steps: AtfSteps<Result>, { pool, onProgress }: Conversion): Promise<Result> {
  let done = 0;
  let step = steps.next();
  while (!step.done) {
    const total = done + step.value.length;
    const results: Uint8Array[] = [];
    // The largest go first, so that no thread is left alone with a long task at the end.
    const tasks = [...step.value.entries()].sort(([, one], [, other]) => other.data.length - one.data.length);
    await pool.map(tasks, async ([index, task]) => {
      results[index] = (await pool.run("encodeTask", task)).data;
      onProgress(++done, total);
    });
    step = steps.next(results);
  }
  return step.value;
}

async function picturesOf(inputs: Input[], pool: Pool): Promise<AtfPixels[]> {
  const pictures = await pool.map(inputs, async (input) => {
    const { name, bytes: data } = input;
    if (!isPng(data)) throw new Failure(`${name} is not a ${inputs.length === 1 ? "PNG, DDS or KTX" : "PNG"} file.`);
    return about(name, () => pool.run("readPng", { data, longestSide: LONGEST_SIDE }, pixelBytesOf(input)));
  });
  const [{ width, height }] = pictures;
  for (const [index, picture] of pictures.entries()) {
    if (picture.width === width && picture.height === height) continue;
    const found = `${inputs[index].name} is ${picture.width}x${picture.height}`;
    throw new Failure(`${found}, but ${inputs[0].name} is ${width}x${height}.`);
  }
  return pictures;
}
