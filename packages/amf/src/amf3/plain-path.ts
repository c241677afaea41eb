// What the AMF3 decoder's fast paths know of the decoder. They hand back to it whatever they do not read themselves.
import type { ExternalCodec, ObjectFactory } from "../classes/definition.ts";
import type { MemberInput, ShapeReader } from "../values/generated-code.ts";
import type { Shape } from "../values/meter.ts";
import type { Key } from "../wire/key-cache.ts";
import type { StringReader } from "./string-reader.ts";

/** An entry of the traits table. */
export interface ReadTraits {
  sealed: readonly Key[];
  dynamic: boolean;
  factory: ObjectFactory;
  external: ExternalCodec | undefined;
  /** The memory that each object takes, and the shape that it starts with. */
  cost: number;
  shape: Shape | undefined;
  /** Present if generated code may read these objects. */
  use: TraitsUse | undefined;
}

/** What the fast path for objects keeps for one entry of the traits table. */
export interface TraitsUse {
  /** The one byte that refers to these traits, or -1 if the reference is longer. */
  readonly reference: number;
  objectCount: number;
  sealedReader: ShapeReader | undefined;
}

/** The decoder, as its fast paths see it. */
export interface PlainPath extends MemberInput {
  readonly strings: StringReader;
  readonly generated: { readNeighbour(): unknown };
  /** Reads any value, from its marker on. */
  read(): unknown;
  /** Reads an array after its marker. */
  readArray(): unknown;
  /** Reads an object after its marker. */
  readObject(): unknown;
  /** Makes an object and reads its members, without generated code. */
  readPlainly(traits: ReadTraits): object;
  /** Reads the sealed members from the index `from` on, and then the dynamic ones. */
  readMembers(target: object, traits: ReadTraits, from: number): void;
}
