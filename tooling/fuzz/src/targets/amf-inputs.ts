// What the targets that read binary AMF start from.
import {
  AcknowledgeMessage,
  type AmfVersion,
  AsyncMessage,
  ClassRegistry,
  CommandMessage,
  decode,
  decodePacket,
  decodeSol,
  type ExternalInput,
  type ExternalOutput,
  encode,
  encodePacket,
  encodeSol,
  toSmallMessage,
  typed,
} from "@amfkit/amf";
import { sampleCommand, samplePacket, sampleSave, sampleValue } from "@amfkit/samples/amf";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { LIMITS } from "../engine/target.ts";

export const VERSIONS = [0, 3] as const;

/** An application's externalizable, with raw bytes and a value in its body. */
class Parcel {
  label = 0;
  content: unknown;

  /** Members of an ordinary object with this class name would not be written back, so it refuses them. */
  constructor() {
    Object.seal(this);
  }

  readExternal(input: ExternalInput): void {
    this.label = input.readUnsignedByte();
    this.content = input.readObject();
  }

  writeExternal(output: ExternalOutput): void {
    output.writeByte(this.label);
    output.writeObject(this.content);
  }
}

export const OPTIONS = { ...LIMITS, registry: new ClassRegistry().register("P", Parcel) };

export const RISKY_KEYS = ["__proto__", "constructor", "length", "toString", "then", "0", "1", "4000000000", "$ref"];
/** A lone surrogate, a pair as BlazeDS writes it, an overlong NUL, a byte-order mark and a stray byte. */
const ODD_TEXTS = ["\xed\xa0\x80", "\xed\xa0\xbd\xed\xb8\x80", "\xc0\x80", "\xef\xbb\xbf", "\xe9"];
const COLLECTIONS = ["ArrayCollection", "ArrayList", "ObjectProxy"].map((name) => `flex.messaging.io.${name}`);

const text0 = (text: string): string => String.fromCharCode(0, text.length) + text;
const text3 = (text: string): string => String.fromCharCode(text.length * 2 + 1) + text;

const AMF0_PIECES =
  "000009 070000 070001 070002 03000009 0800000000 0800000001000130 0a00000001 0a00000002 0c00000000 0d 11";
const AMF3_PIECES =
  "0a0b01 0a0b0101 0a01 0a05 0a1301 0a00 0a02 0900 0902 090101 090301 090501 0600 0602 110300 10030001 0c01";
const NUMBERS = "ffffffff bfffffff 8001 808001 7ff8000000000001 8000000000000000 7ff0000000000000 433eb208c2dc0001";

export const AMF_TOKENS = [
  ...`${AMF0_PIECES} ${AMF3_PIECES} ${NUMBERS}`.split(" ").map((hex) => Buffer.from(hex, "hex").toString("latin1")),
  ...[...RISKY_KEYS, ...ODD_TEXTS].flatMap((key) => [text0(key), text3(key), `${text0(key)}\x05`, `${text3(key)}\x01`]),
  ...[...COLLECTIONS, "DSA", "DSK", "DSC", "P"].flatMap((name) => [`\x0a\x07${text3(name)}`, `\x10${text0(name)}`]),
];

export const mutateAmf = byteMutator({
  tokens: AMF_TOKENS,
  repair(bytes) {
    if (bytes.toString("latin1", 6, 10) === "TCSO") bytes.writeUInt32BE(bytes.length - 6, 2);
  },
});

/** The members of the samples one by one, since a short input is mutated to more effect. */
function parts(): unknown[] {
  const { self: _, ...members } = decode(sampleValue()) as Record<string, unknown>;
  const [{ messageId, headers }] = decodePacket(samplePacket()).messages[0].value as AsyncMessage[];
  const messages = [AsyncMessage, AcknowledgeMessage, CommandMessage].map((Kind) => new Kind({ messageId, headers }));
  const { player, settings } = decodeSol(sampleSave()).data;
  const parcel = Object.assign(new Parcel(), { content: settings });
  const notExternal = typed(COLLECTIONS[0], { 0: 1 });
  return [...Object.values(members), ...messages.map(toSmallMessage), notExternal, player, [parcel, settings, parcel]];
}

export function valueSeeds(version: AmfVersion): Uint8Array[] {
  const whole = version === 0 ? [sampleValue(0), sampleCommand()] : [sampleValue(3)];
  return [...whole, ...parts().map((part) => encode(part, { ...OPTIONS, version }))];
}

export function solSeeds(): Uint8Array[] {
  return VERSIONS.flatMap((version) => [
    sampleSave(version),
    ...parts().map((part) => encodeSol({ name: "s", version, data: { part, again: part } }, OPTIONS)),
  ]);
}

export function packetSeeds(): Uint8Array[] {
  return VERSIONS.flatMap((version) => [
    samplePacket(version),
    ...parts().map((part, index) => {
      const message = { target: index % 2 ? "orders.find" : "/1/onResult", response: "/1", value: [part, part] };
      return encodePacket({ version, headers: [], messages: [message] }, OPTIONS);
    }),
  ]);
}
