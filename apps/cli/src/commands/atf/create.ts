import { type AtfPixels, type EncodeAtfOptions, encodeAtf, fromDds } from "@amfkit/atf";
import { about, Failure, UsageError } from "../../failure.ts";
import { type Input, readInput } from "../../io/input.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { showProgress, warningPrinter } from "../../terminal/messages.ts";
import { isPng, readPng } from "./png.ts";

const FORMATS = { 3: 3, 5: 5, dxt1: 3, dxt5: 5 } as const;

interface CreateFlags {
  output?: string;
  format?: keyof typeof FORMATS;
  mipmaps: boolean;
  atfVersion?: string;
}

export async function runCreate(files: string[], flags: CreateFlags): Promise<void> {
  if (files.length !== 1 && files.length !== 6) {
    throw new UsageError(`Name one picture, or the six faces of a cube map, not ${files.length}.`);
  }
  const destination = { output: flags.output, inputs: files };
  checkDestination(destination);
  const options: EncodeAtfOptions = {
    format: flags.format && FORMATS[flags.format],
    mipmaps: flags.mipmaps,
    version: flags.atfVersion === undefined ? undefined : (Number(flags.atfVersion) as EncodeAtfOptions["version"]),
    onWarning: warningPrinter(),
  };
  const inputs: Input[] = [];
  for (const file of files) inputs.push(await readInput(file));
  const [{ name, bytes }] = inputs;
  showProgress(`Converting ${name}`);
  const isDds = inputs.length === 1 && String.fromCharCode(...bytes.subarray(0, 4)) === "DDS ";
  const atf = isDds ? await about(name, () => fromDds(bytes, options)) : await fromPngs(inputs, options);
  await writeOutput(atf, destination);
}

async function fromPngs(inputs: Input[], options: EncodeAtfOptions): Promise<Uint8Array> {
  const pictures: AtfPixels[] = [];
  for (const { name, bytes } of inputs) {
    if (!isPng(bytes)) throw new Failure(`${name} is not a ${inputs.length === 1 ? "PNG or DDS" : "PNG"} file.`);
    const picture = await about(name, () => readPng(bytes));
    const [{ width, height } = picture] = pictures;
    if (picture.width !== width || picture.height !== height) {
      throw new Failure(`${name} is ${picture.width}x${picture.height}, but ${inputs[0].name} is ${width}x${height}.`);
    }
    pictures.push(picture);
  }
  return about(inputs[0].name, () => encodeAtf(pictures, options));
}
