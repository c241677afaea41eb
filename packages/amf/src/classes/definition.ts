/** The decoder, as an externalizable class sees it. Nested values share its reference tables. */
export interface ExternalSource {
  readonly reader: { readonly bytes: Uint8Array; position: number; u8(): number };
  read(): unknown;
  /** Reads one value and hands it to `copy`: again later if it was still being read. `copy` returns its item count. */
  readContent(copy: (content: unknown) => number): void;
}

/** The encoder, as an externalizable class sees it. */
export interface ExternalSink {
  readonly writer: { u8(byte: number): void; raw(bytes: Uint8Array): void };
  write(value: unknown): void;
  /** Writes the items of an `Array` subclass as a new plain array. */
  writeItems(array: unknown[]): void;
}

/** How a class writes its own body, and reads it back. */
export interface ExternalCodec {
  read(instance: object, source: ExternalSource): void;
  write(instance: object, sink: ExternalSink): void;
}

/** Makes and fills the objects of one class while reading. */
export interface ObjectFactory {
  create(): object;
  set(object: object, key: string, value: unknown): void;
}

/** A class that has a name on the wire. */
export interface ClassDefinition extends ObjectFactory {
  readonly alias: string;
  readonly dynamic: boolean;
  /** The sealed members of an instance that has these own keys. Default: all of them. */
  sealedAmong?(keys: readonly string[]): readonly string[];
  readonly external?: ExternalCodec;
}
