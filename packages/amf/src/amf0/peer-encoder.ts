import { encodeUtf8 } from "@amfkit/bytes/core";
import { classToWrite } from "../classes/lookup.ts";
import { AmfError } from "../errors.ts";
import { standInFor } from "../flex/stand-ins.ts";
import type { PacketWriteOptions } from "../options.ts";
import { type Amf0Scope, OTHER_SLOT } from "../wire/amf0-numbering.ts";
import * as Marker from "../wire/markers.ts";
import { MAX_U16, nameTooLong, type WireWriter } from "../wire/writer.ts";
import { Amf0Encoder } from "./encoder.ts";

const SURROGATE = /[\ud800-\udfff]/;
const FOUR_BYTE_START = 0xf0;
/**
 * The limit for `amf0Copies`. Nested sharing multiplies the copies, so a few objects could otherwise take minutes to
 * reach `maxOutputBytes`.
 */
const MOST_COPIES = 1_000_000;

/**
 * Writes a version 0 packet with the workarounds of `PacketWriteOptions`, for peers that cannot read all that Flash
 * writes.
 */
export class PeerEncoder extends Amf0Encoder {
  readonly #options: PacketWriteOptions;
  /** The object written in place of each collection. Caching it keeps shared and cyclic collections shared. */
  readonly #standIns = new Map<object, object>();
  /** For `amf0Copies`: maps each object seen so far to whether it is still being written. */
  readonly #isOpen: Map<object, boolean> | undefined;
  #copyCount = 0;
  #cycleCount = 0;

  constructor(writer: WireWriter, options: PacketWriteOptions, scope: Amf0Scope) {
    super(writer, options, scope);
    this.#options = options;
    this.#isOpen = options.amf0Copies ? new Map() : undefined;
  }

  protected override writeReferable(value: object): void {
    const written = this.#options.amf0Collections && !this.isArguments(value) ? this.#standInFor(value) : value;
    const isCycle = this.#isOpen?.get(written) === true;
    super.writeReferable(written);
    if (!isCycle) this.#isOpen?.set(written, false);
  }

  protected override indexOf(value: object): number | undefined {
    if (!this.#isOpen) return super.indexOf(value);
    const isOpen = this.#isOpen.get(value);
    if (isOpen) {
      const message = "A value contains itself, which only a reference can say. Ruffle reads null in that place.";
      if (this.#cycleCount++ === 0) this.#options.onWarning?.({ code: "CYCLE_KEPT", message });
      return super.indexOf(value);
    }
    if (isOpen === false && ++this.#copyCount > MOST_COPIES) {
      throw new AmfError("LIMIT_EXCEEDED", `Shared objects would be copied more than ${MOST_COPIES} times`);
    }
    this.#isOpen.set(value, true);
    return undefined;
  }

  protected override writeAsIs(value: unknown): void {
    const bytes = typeof value === "string" && this.#respell(value);
    if (!bytes) {
      super.writeAsIs(value);
      return;
    }
    const isShort = bytes.length <= MAX_U16;
    this.begin(isShort ? Marker.AMF0_STRING : Marker.AMF0_LONG_STRING, OTHER_SLOT);
    if (isShort) this.writer.u16(bytes.length);
    else this.writer.u32(bytes.length);
    this.writer.raw(bytes);
  }

  override writeString(name: string): void {
    const bytes = this.#respell(name);
    if (!bytes) {
      super.writeString(name);
      return;
    }
    if (bytes.length > MAX_U16) throw nameTooLong(bytes.length);
    this.writer.u16(bytes.length);
    this.writer.raw(bytes);
  }

  protected override writeXml(text: string): void {
    const bytes = this.#respell(text) ?? encodeUtf8(text);
    this.writer.u32(bytes.length);
    this.writer.raw(bytes);
  }

  /** Encodes `text` with surrogate pairs if `surrogatePairs` requires it. Returns undefined if plain UTF-8 will do. */
  #respell(text: string): Uint8Array | undefined {
    return this.#options.surrogatePairs && SURROGATE.test(text) ? withSurrogatePairs(encodeUtf8(text)) : undefined;
  }

  #standInFor(value: object): object {
    if (Object.getPrototypeOf(value) === Object.prototype) return value;
    const standIn = this.#standIns.get(value) ?? standInFor(value, classToWrite(value, this.#options));
    if (standIn) this.#standIns.set(value, standIn);
    return standIn ?? value;
  }
}

/** CESU-8 (Unicode Technical Report 26): each character beyond U+FFFF becomes its two surrogates, of three bytes each. */
function withSurrogatePairs(utf8: Uint8Array): Uint8Array {
  const output = new Uint8Array(utf8.length + (utf8.length >> 1));
  let length = 0;
  for (let at = 0; at < utf8.length; at++) {
    if (utf8[at] < FOUR_BYTE_START) {
      output[length++] = utf8[at];
      continue;
    }
    let point = utf8[at] & 0x07;
    for (let following = 0; following < 3; following++) point = (point << 6) | (utf8[++at] & 0x3f);
    for (const unit of [0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff)]) {
      output.set([0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)], length);
      length += 3;
    }
  }
  return output.subarray(0, length);
}
