import {
  ArgumentError,
  ByteArray,
  type IDataInput as BytesInput,
  type IDataOutput as BytesOutput,
  EOFError,
} from "@amfkit/bytes";
import { asBytes } from "@amfkit/bytes/core";
import { AmfError, quote } from "../errors.ts";
import type { ExternalCodec, ExternalSink, ExternalSource } from "./definition.ts";
import { classFailed } from "./instances.ts";

/** Flash's `IDataInput`, with `readObject`. An `AmfByteArray` is one, and so is what `readExternal` is given. */
export interface IDataInput extends BytesInput {
  /** The AMF version of `readObject`. */
  objectEncoding: 0 | 3;
  /** Reads one AMF value. `Value` states its type, and is not checked. */
  readObject<Value = unknown>(): NoInfer<Value>;
  /** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
  readObject(): unknown;
}

/** Flash's `IDataOutput`, with `writeObject`. An `AmfByteArray` is one, and so is what `writeExternal` is given. */
export interface IDataOutput extends BytesOutput {
  /** The AMF version of `writeObject`. */
  objectEncoding: 0 | 3;
  /** Writes one AMF value. */
  writeObject(value: unknown): void;
}

/** Flash's name for {@link Externalizable}, with Flash's parameter types. */
export interface IExternalizable {
  readExternal(input: IDataInput): void;
  writeExternal(output: IDataOutput): void;
}

/** What `readExternal` reads from. */
export interface ExternalInput extends IDataInput {
  readonly objectEncoding: 3;
  /** Reads one AMF3 value, with the reference tables of the data around it. */
  readObject<Value = unknown>(): NoInfer<Value>;
  /** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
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

/**
 * Records the errors that the codec threw while a class's code was running, to tell them from the class's own
 * exceptions.
 */
class Faults {
  #latest: { error: unknown } | undefined;
  #fatal: { error: unknown } | undefined;

  /**
   * Records and returns `error`. A fatal error left a value half done, with its reference slots taken, so the whole
   * call must fail even if the class catches it.
   */
  note(error: unknown, severity: "fatal" | "harmless"): unknown {
    this.#latest = { error };
    if (severity === "fatal") this.#fatal ??= this.#latest;
    return error;
  }

  isOurs(error: unknown): boolean {
    return this.#latest !== undefined && this.#latest.error === error;
  }

  throwIfFatal(): void {
    if (this.#fatal) throw this.#fatal.error;
  }
}

/** The body of an externalizable. It shares the AMF3 reference tables of the surrounding data, so it is always AMF3. */
class Body extends ByteArray {
  readonly faults = new Faults();

  get objectEncoding(): 3 {
    return 3;
  }

  set objectEncoding(version: 0 | 3) {
    if (version === 3) return;
    throw new ArgumentError("An externalizable's objects are AMF3. For AMF0, use an AmfByteArray and copy its bytes.");
  }
}

class Input extends Body implements ExternalInput {
  readonly #source: ExternalSource;

  constructor(source: ExternalSource) {
    super(source.reader.bytes, { share: true });
    this.#source = source;
    this.position = source.reader.position;
  }

  readObject(): unknown {
    this.faults.throwIfFatal();
    this.#source.reader.position = this.position;
    try {
      const value = this.#source.read();
      this.position = this.#source.reader.position;
      return value;
    } catch (error) {
      throw this.faults.note(error, this.bytesAvailable > 0 ? "fatal" : "harmless");
    }
  }
}

/**
 * Wraps each `read…` method of `Input` to record its EOFError. That distinguishes truncated input from an EOFError that
 * the class got from some other ByteArray.
 */
function watchForEndOfInput(): void {
  const methods = Input.prototype as unknown as Record<string, (...parameters: unknown[]) => unknown>;
  for (const name of Object.getOwnPropertyNames(ByteArray.prototype)) {
    if (!name.startsWith("read") || Object.hasOwn(methods, name)) continue;
    const read = methods[name];
    methods[name] = function (this: Input, ...parameters: unknown[]): unknown {
      try {
        return read.apply(this, parameters);
      } catch (error) {
        throw error instanceof EOFError ? this.faults.note(error, "harmless") : error;
      }
    };
  }
}

class Output extends Body implements ExternalOutput {
  readonly #sink: ExternalSink;

  constructor(sink: ExternalSink) {
    super();
    this.#sink = sink;
  }

  writeObject(value: unknown): void {
    this.faults.throwIfFatal();
    let start: number | undefined;
    try {
      this.flush();
      start = this.#sink.writer.position;
      this.#sink.write(value);
    } catch (error) {
      throw this.faults.note(error, start !== undefined && start === this.#sink.writer.position ? "harmless" : "fatal");
    }
  }

  flush(): void {
    if (this.length === 0) return;
    this.#sink.writer.raw(asBytes(this));
    this.length = 0;
  }
}

/** The codec of a class that has `readExternal` or `writeExternal`. */
export function externalCodecFor(alias: string, prototype: object): ExternalCodec | undefined {
  if (!("readExternal" in prototype || "writeExternal" in prototype)) return undefined;
  watchForEndOfInput();
  return {
    read(instance, source) {
      const offset = source.reader.position;
      const input = new Input(source);
      try {
        (instance as Externalizable).readExternal(input);
      } catch (error) {
        if (!input.faults.isOurs(error)) throw classFailed(alias, "readExternal", error, offset);
        if (!(error instanceof EOFError)) throw error;
        throw new AmfError("TRUNCATED", `The input ends inside a ${quote(alias)}`, { offset, cause: error });
      }
      input.faults.throwIfFatal();
      source.reader.position = input.position;
    },
    write(instance, sink) {
      const output = new Output(sink);
      try {
        (instance as Externalizable).writeExternal(output);
      } catch (error) {
        throw output.faults.isOurs(error) ? error : classFailed(alias, "writeExternal", error);
      }
      output.faults.throwIfFatal();
      output.flush();
    },
  };
}
