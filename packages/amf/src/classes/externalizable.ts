import { ByteArray, EOFError, type IDataInput, type IDataOutput } from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import { AmfError, quote } from "../errors.ts";
import { builtInClass } from "../flex/built-in.ts";
import { traitsOf } from "../values/typed.ts";
import type { ExternalCodec, ExternalSink, ExternalSource } from "./definition.ts";
import { classFailed } from "./instances.ts";

/** What `readExternal` reads from. */
export interface ExternalInput extends IDataInput {
  readonly objectEncoding: 3;
  /** Reads one AMF3 value, with the reference tables of the data around it. */
  readObject(): unknown;
}

/** What `writeExternal` writes to. */
export interface ExternalOutput extends IDataOutput {
  readonly objectEncoding: 3;
  /** Writes one AMF3 value, with the reference tables of the data around it. */
  writeObject(value: unknown): void;
}

/** Flash's `IExternalizable`: a class that writes its own body. It must be registered. */
export interface Externalizable {
  readExternal(input: ExternalInput): void;
  writeExternal(output: ExternalOutput): void;
}

class Input extends ByteArray implements ExternalInput {
  readonly objectEncoding = 3;
  readonly #source: ExternalSource;

  constructor(source: ExternalSource) {
    super(source.reader.bytes, { share: true });
    this.#source = source;
    this.position = source.reader.position;
  }

  readObject(): unknown {
    this.#source.reader.position = this.position;
    const value = this.#source.read();
    this.position = this.#source.reader.position;
    return value;
  }
}

class Output extends ByteArray implements ExternalOutput {
  readonly objectEncoding = 3;
  readonly #sink: ExternalSink;

  constructor(sink: ExternalSink) {
    super();
    this.#sink = sink;
  }

  writeObject(value: unknown): void {
    this.flush();
    this.#sink.write(value);
  }

  flush(): void {
    if (this.length === 0) return;
    this.#sink.writer.raw(asBytes(this));
    this.length = 0;
  }
}

/** The codec of a class that has `readExternal` or `writeExternal`, or that extends a built-in collection. */
export function externalCodecFor(alias: string, prototype: object): ExternalCodec | undefined {
  if (!("readExternal" in prototype || "writeExternal" in prototype)) {
    return builtInClass(traitsOf(prototype)?.className ?? "")?.external;
  }
  return {
    read(instance, source) {
      const offset = source.reader.position;
      const input = new Input(source);
      try {
        (instance as Externalizable).readExternal(input);
      } catch (error) {
        if (!(error instanceof EOFError)) throw classFailed(alias, "readExternal", error, offset);
        throw new AmfError("TRUNCATED", `The input ends inside a ${quote(alias)}`, { offset, cause: error });
      }
      source.reader.position = input.position;
    },
    write(instance, sink) {
      const output = new Output(sink);
      try {
        (instance as Externalizable).writeExternal(output);
      } catch (error) {
        throw classFailed(alias, "writeExternal", error);
      }
      output.flush();
    },
  };
}
