import { BytesError } from "../core/bytes-error.ts";
import * as model from "./model.ts";
import { RangeDecoder } from "./range-decoder.ts";

/** The distance field of the end marker, FFFFFFFF. */
const END_MARKER = -1;
/** From this length on, the engine's copy beats a loop. */
const BULK_COPY_FROM = 32;

/** Turns LZMA's packets (literals, matches, and repeats of the last four distances) into bytes. */
export class PacketDecoder {
  readonly bits: RangeDecoder;
  /** How many bytes the packets so far stand for. The last match may have passed the end of the output. */
  position = 0;
  sawEndMarker = false;
  private readonly properties: model.Properties;
  private state = 0;
  // Distances are held as the format writes them: one less than the number of bytes back.
  private first = 0;
  private second = 0;
  private third = 0;
  private fourth = 0;

  constructor(input: Uint8Array, offset: number, properties: model.Properties) {
    this.bits = new RangeDecoder(input, offset, model.createProbabilities(properties));
    this.properties = properties;
  }

  /** Decodes until `position` reaches `stop` or the end marker comes. Bytes that `output` has no room for are lost. */
  decodeUntil(output: Uint8Array, stop: number): void {
    const { bits } = this;
    const { lc, lp, pb } = this.properties;
    let { position } = this;
    while (position < stop) {
      const phase = position & ((1 << pb) - 1);
      if (bits.bit(model.IS_MATCH + (this.state << 4) + phase) === 0) {
        const coder = model.literalCoderAt(position, position > 0 ? output[position - 1] : 0, lc, lp);
        output[position] =
          this.state < model.FIRST_MATCH_STATE
            ? bits.tree(coder, 8)
            : bits.predictedByte(coder, output[position - this.first - 1]);
        position++;
        this.state = model.afterLiteral(this.state);
        continue;
      }
      const length = bits.bit(model.IS_REPEAT + this.state) === 0 ? this.match(phase) : this.repeat(phase);
      if (this.first >>> 0 >= position) {
        this.sawEndMarker = this.first === END_MARKER;
        if (this.sawEndMarker) break;
        throw this.corrupt("a match starts before the first byte");
      }
      copyMatch(output, position - this.first - 1, position, Math.min(position + length, output.length));
      position += length;
    }
    this.position = position;
  }

  corrupt(cause: string): BytesError {
    const { offset } = this.bits;
    return new BytesError("MALFORMED", `The LZMA data is damaged before byte ${offset}: ${cause}.`, offset);
  }

  private match(phase: number): number {
    const length = this.length(model.MATCH_LENGTHS, phase);
    this.fourth = this.third;
    this.third = this.second;
    this.second = this.first;
    this.first = this.distance(length);
    this.state = model.afterMatch(this.state);
    return length;
  }

  private repeat(phase: number): number {
    const { bits, state, first } = this;
    if (bits.bit(model.IS_NOT_FIRST + state) === 1) {
      if (bits.bit(model.IS_NOT_SECOND + state) === 0) {
        this.first = this.second;
      } else {
        if (bits.bit(model.IS_NOT_THIRD + state) === 0) {
          this.first = this.third;
        } else {
          this.first = this.fourth;
          this.fourth = this.third;
        }
        this.third = this.second;
      }
      this.second = first;
    } else if (bits.bit(model.IS_LONG_REPEAT + (state << 4) + phase) === 0) {
      this.state = model.afterShortRepeat(state);
      return 1;
    }
    this.state = model.afterRepeat(state);
    return this.length(model.REPEAT_LENGTHS, phase);
  }

  private length(coder: number, phase: number): number {
    const { bits } = this;
    if (bits.bit(coder) === 0) return model.MIN_MATCH + bits.tree(coder + model.LENGTH_LOW + (phase << 3), 3);
    if (bits.bit(coder + 1) === 0)
      return model.MIN_MATCH + 8 + bits.tree(coder + model.LENGTH_MIDDLE + (phase << 3), 3);
    return model.MIN_MATCH + 16 + bits.tree(coder + model.LENGTH_HIGH, 8);
  }

  private distance(length: number): number {
    const { bits } = this;
    const slot = bits.tree(model.slotTreeFor(length), 6);
    if (slot < 4) return slot;
    const lowBits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << lowBits;
    if (slot < model.FIRST_FAR_SLOT) return base | bits.reverseTree(model.NEAR_DISTANCES + base - slot, lowBits);
    const middle = bits.direct(lowBits - model.ALIGN_BITS) << model.ALIGN_BITS;
    return base | middle | bits.reverseTree(model.ALIGN, model.ALIGN_BITS);
  }
}

/** The source may run into the bytes being written, which repeats them. */
function copyMatch(output: Uint8Array, from: number, start: number, end: number): void {
  if (end - start < BULK_COPY_FROM) {
    for (let source = from, at = start; at < end; ) output[at++] = output[source++];
  } else if (start - from === 1) {
    output.fill(output[from], start, end);
  } else {
    for (let at = start; at < end; at += at - from) output.copyWithin(at, from, from + Math.min(at - from, end - at));
  }
}
