// The header of the colour plane or the alpha plane: sampling, arithmetic and quantisation.
import type { BitReader } from "./bit-reader.ts";
import { unsupported } from "./failures.ts";
import { SAMPLINGS, type Sampling } from "./sampling.ts";

export interface PlaneHeader {
  sampling: Sampling;
  /** Samples carry three more bits of precision, and U and V are halved between the two transform stages. */
  isScaled: boolean;
  /** Quantiser step sizes, by component. */
  dcSteps: Int32Array;
  lowpassSteps: Int32Array;
  highpassSteps: Int32Array;
}

const OTHER_COLOUR_FORMATS: Record<number, string | undefined> = { 4: "YUVK", 6: "N-component" };
const MISSING_BANDS = [undefined, "no flexbits", "no highpass band", "the DC band only"];

export const SHARED_QP = 0;
const QP_PER_COMPONENT = 2;

export function readPlaneHeader(reader: BitReader): PlaneHeader {
  const colourFormat = reader.read(3);
  const isScaled = reader.readFlag();
  const bands = reader.read(4);
  const sampling: Sampling | undefined = SAMPLINGS[colourFormat];
  if (!sampling) throw unsupported(`the internal colour format ${OTHER_COLOUR_FORMATS[colourFormat] ?? colourFormat}`);
  if (bands !== 0) throw unsupported(`skipped subbands (${MISSING_BANDS[bands] ?? `code ${bands}`})`);
  if (sampling.components > 1) {
    const across = reader.read(4) & 7;
    const down = reader.read(4) & 7;
    if ((sampling.chromaColumns === 2 && across !== 0) || (sampling.chromaRows === 2 && down !== 0)) {
      throw unsupported("a chroma centring other than 0");
    }
  }
  const readSteps = (chromaShift: number): Int32Array =>
    Int32Array.from(readQps(reader, sampling.components), (qp, component) =>
      isScaled ? scaledStep(qp, component === 0 ? 1 : chromaShift) : unscaledStep(qp),
    );
  const dcSteps = readSteps(0);
  if (reader.readFlag()) throw unsupported("lowpass quantisers taken over from the DC band");
  const lowpassSteps = readSteps(0);
  if (reader.readFlag()) throw unsupported("highpass quantisers taken over from the lowpass band");
  const highpassSteps = readSteps(1);
  reader.align();
  reader.checkEnd();
  return { sampling, isScaled, dcSteps, lowpassSteps, highpassSteps };
}

function readQps(reader: BitReader, components: number): number[] {
  const isUniform = reader.readFlag();
  reader.checkEnd();
  if (!isUniform) throw unsupported("quantisation that varies by tile or macroblock");
  if (components === 1) return [reader.read(8)];
  const mode = reader.read(2);
  if (mode > QP_PER_COMPONENT) throw reader.failure("a reserved quantiser mode");
  const y = reader.read(8);
  const u = mode === SHARED_QP ? y : reader.read(8);
  return [y, u, mode === QP_PER_COMPONENT ? reader.read(8) : u];
}

// From 16 up, a QP is a small floating-point number: four bits of exponent and four of mantissa (9.8).
export function scaledStep(qp: number, shift: number): number {
  if (qp === 0) return 1;
  return (qp < 16 ? qp : (16 + (qp & 15)) << ((qp >> 4) - 1)) << shift;
}

function unscaledStep(qp: number): number {
  return (scaledStep(qp, 0) + 3) >> 2;
}
