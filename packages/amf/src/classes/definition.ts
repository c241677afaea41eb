import type { Meter } from "../values/meter.ts";

/** A class whose constructor works without arguments, as Flash requires. */
export type AliasedClass = new () => object;

/** How a registered class is written and read. */
export interface ClassOptions {
  /**
   * The sealed members, in wire order. Unless the class is `dynamic`, the decoder skips all other names, with a
   * warning.
   * Default: the instance's own properties, then its getter and setter pairs.
   */
  members?: readonly string[];
  /** Write the own properties that are not in `members` as dynamic members, and read any name. Default false. */
  dynamic?: boolean;
}

/** The decoder, as an externalizable class sees it. Nested values share its reference tables. */
export interface ExternalSource {
  readonly reader: { readonly bytes: Uint8Array; readonly meter?: Meter; position: number; u8(): number };
  read(): unknown;
  /**
   * Reads one value and passes it to `copy`, which returns the number of items copied. If the value is a reference to
   * one that is still being read, `copy` runs again later.
   */
  readContent(copy: (content: unknown) => number): void;
}

/** The encoder, as an externalizable class sees it. */
export interface ExternalSink {
  readonly writer: { readonly position?: number; u8(byte: number): void; raw(bytes: Uint8Array): void };
  /** With `"asIs"`, the replacer is not asked about `value` itself. */
  write(value: unknown, mode?: "asIs"): void;
  /** Writes the items of an `Array` subclass as a new plain array. */
  writeItems(array: unknown[]): void;
}

/** How a class writes its own body, and reads it back. */
export interface ExternalCodec {
  read(instance: object, source: ExternalSource): void;
  write(instance: object, sink: ExternalSink): void;
}

/** The decoder, as a class sees it while its members are set. */
export interface MemberSource {
  readonly meter: Meter;
  /** Warns the application that a member was left out. */
  drop(message: string): void;
  /** Runs `step` when the outermost value has been read. */
  later(step: () => void): void;
}

/** Makes and fills the objects of one class while reading. */
export interface ObjectFactory {
  /** True if generated code may make and fill these objects, and may keep this factory after the call. */
  readonly allowsGeneratedCode?: boolean;
  create(): object;
  set(object: object, key: string, value: unknown, source?: MemberSource): void;
}

/** A class that has a name on the wire. */
export interface ClassDefinition extends ObjectFactory {
  readonly alias: string;
  readonly dynamic: boolean;
  /** The sealed members of an instance that has these own keys. Default: all of them. */
  sealedAmong?(keys: readonly string[]): readonly string[];
  readonly external?: ExternalCodec;
}
