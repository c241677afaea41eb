import * as model from "./model.ts";
import { RangeEncoder } from "./range-encoder.ts";

/** Writes LZMA's packets for `input`, from its start on. */
export class PacketEncoder {
  readonly bits: RangeEncoder;
  /** The last four distances, newest first, in bytes back. */
  readonly recent: Int32Array = Int32Array.of(1, 1, 1, 1);
  /** How many bytes the packets so far stand for. */
  position = 0;
  private readonly input: Uint8Array;
  private readonly properties: model.Properties;
  private state = 0;

  constructor(input: Uint8Array, header: Uint8Array, properties: model.Properties) {
    this.bits = new RangeEncoder(header, model.createProbabilities(properties));
    this.input = input;
    this.properties = properties;
  }

  private get phase(): number {
    return this.position & ((1 << this.properties.pb) - 1);
  }

  /** One byte: a literal, or a short repeat of the last distance where that is cheaper. */
  byte(): void {
    const { bits, input, position, state } = this;
    const { lc, lp } = this.properties;
    const coder = model.literalCoderAt(position, position > 0 ? input[position - 1] : 0, lc, lp);
    if (position > 0 && input[position] === input[position - this.recent[0]] && this.favoursShortRepeat(coder)) {
      this.copy(this.recent[0], 1);
      return;
    }
    bits.bit(model.IS_MATCH + (state << 4) + this.phase, 0);
    if (state < model.FIRST_MATCH_STATE) bits.tree(coder, 8, input[position]);
    else bits.predictedByte(coder, input[position - this.recent[0]], input[position]);
    this.state = model.afterLiteral(state);
    this.position++;
  }

  /** A copy from `distance` bytes back, written as a repeat if that is one of the last four distances. */
  copy(distance: number, length: number): void {
    const { bits, recent, state } = this;
    const rank = recent.indexOf(distance);
    bits.bit(model.IS_MATCH + (state << 4) + this.phase, 1);
    bits.bit(model.IS_REPEAT + state, rank < 0 ? 0 : 1);
    if (rank < 0) {
      this.length(model.MATCH_LENGTHS, length);
      this.distance(distance - 1, length);
    } else {
      bits.bit(model.IS_NOT_FIRST + state, rank > 0 ? 1 : 0);
      if (rank === 0) bits.bit(model.IS_LONG_REPEAT + (state << 4) + this.phase, length > 1 ? 1 : 0);
      if (rank > 0) bits.bit(model.IS_NOT_SECOND + state, rank > 1 ? 1 : 0);
      if (rank > 1) bits.bit(model.IS_NOT_THIRD + state, rank > 2 ? 1 : 0);
      if (length > 1) this.length(model.REPEAT_LENGTHS, length);
    }
    for (let older = rank < 0 ? 3 : rank; older > 0; older--) recent[older] = recent[older - 1];
    recent[0] = distance;
    this.state =
      rank < 0 ? model.afterMatch(state) : length > 1 ? model.afterRepeat(state) : model.afterShortRepeat(state);
    this.position += length;
  }

  private favoursShortRepeat(coder: number): boolean {
    const { bits, state } = this;
    const context = (state << 4) + this.phase;
    const path = this.input[this.position] | 0x100;
    let literal = bits.chance(model.IS_MATCH + context, 0);
    for (let left = 8; left > 0; left--) {
      const bit = (path >> (left - 1)) & 1;
      literal *= bits.chance(coder + (state < model.FIRST_MATCH_STATE ? 0 : 0x100 << bit) + (path >> left), bit);
    }
    const repeat = bits.chance(model.IS_MATCH + context, 1) * bits.chance(model.IS_REPEAT + state, 1);
    return (
      repeat * bits.chance(model.IS_NOT_FIRST + state, 0) * bits.chance(model.IS_LONG_REPEAT + context, 0) > literal
    );
  }

  private length(coder: number, length: number): void {
    const { bits, phase } = this;
    const value = length - model.MIN_MATCH;
    bits.bit(coder, value < 8 ? 0 : 1);
    if (value >= 8) bits.bit(coder + 1, value < 16 ? 0 : 1);
    if (value < 16)
      bits.tree(coder + (value < 8 ? model.LENGTH_LOW : model.LENGTH_MIDDLE) + (phase << 3), 3, value & 7);
    else bits.tree(coder + model.LENGTH_HIGH, 8, value - 16);
  }

  private distance(value: number, length: number): void {
    const { bits } = this;
    const lowBits = 30 - Math.clz32(value);
    const slot = value < 4 ? value : (lowBits << 1) + (value >> lowBits);
    bits.tree(model.slotTreeFor(length), 6, slot);
    if (slot < 4) return;
    if (slot < model.FIRST_FAR_SLOT) {
      bits.reverseTree(model.NEAR_DISTANCES + ((value >> lowBits) << lowBits) - slot, lowBits, value);
    } else {
      bits.direct(lowBits - model.ALIGN_BITS, value >> model.ALIGN_BITS);
      bits.reverseTree(model.ALIGN, model.ALIGN_BITS, value);
    }
  }
}
