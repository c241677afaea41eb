// Relative reads of a body, for a message, for its readers, and for a buffer that holds a body.
import type { ByteBuffer } from "@amfkit/bytes";
import { type ByteSource, peekBytes } from "@amfkit/bytes/core";
import { checkBytes, checkInteger } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { type Metadata, singleRecordOf } from "../records/message-metadata.ts";
import type { TypedRecord } from "../records/record-metadata.ts";
import { splitFields } from "../records/split.ts";
import { nextDelimiter, RECORD_BYTE } from "../wire/delimiters.ts";
import { type BodySettings, requireSerializer } from "./options.ts";

const STREAM_CHUNK_BYTES = 65_536;

/** Supplies the body and settings for each read, since a message can grow and change its character set. */
interface BodySource {
  body(): Uint8Array;
  settings(): BodySettings;
}

/** A read position in a body. A read that throws leaves it where it was. */
export class BodyCursor {
  readonly #source: BodySource;
  #position = 0;
  /** A delimiter was just passed, so a field follows even if no byte does. */
  #isAfterDelimiter = false;

  constructor(source: BodySource) {
    this.#source = source;
  }

  get position(): number {
    return this.#position;
  }

  set position(position: number) {
    this.#moveTo(checkInteger("position", position, 0, this.#source.body().length));
  }

  get remaining(): number {
    return this.#source.body().length - this.#position;
  }

  /** Whether anything is unread. That includes the empty field or record after a last delimiter. */
  get hasRemaining(): boolean {
    return this.#isAfterDelimiter || this.remaining > 0;
  }

  rewind(): void {
    this.#moveTo(0);
  }

  nextByte(): number {
    return this.#take(1)[0];
  }

  nextBytes(destination: ByteSource | number): Uint8Array {
    if (typeof destination === "number") {
      return this.#take(checkInteger("The count", destination, 0, Number.MAX_SAFE_INTEGER)).slice();
    }
    if (isByteBuffer(destination) && destination.isReadOnly) {
      throw new DiffusionError("INVALID_ARGUMENT", "The destination is a read-only buffer.");
    }
    const bytes = checkBytes("The destination", destination);
    bytes.set(this.#take(bytes.length));
    return bytes;
  }

  nextField(): string {
    const body = this.#bodyWith("field");
    const end = nextDelimiter(body, this.#position, body.length);
    const { charset, maxOutputBytes } = this.#source.settings();
    const field = charset.decode(body.subarray(this.#position, end), maxOutputBytes);
    this.#passDelimiter(end, body.length);
    return field;
  }

  nextRecord(metadata?: Metadata): string[] | TypedRecord {
    const body = this.#bodyWith("record");
    const { charset, maxOutputBytes } = this.#source.settings();
    const found = body.indexOf(RECORD_BYTE, this.#position);
    const end = found < 0 ? body.length : found;
    const fields = splitFields(body.subarray(this.#position, end), charset, maxOutputBytes);
    const record = metadata ? singleRecordOf(metadata).read(fields) : fields;
    this.#passDelimiter(end, body.length);
    return record;
  }

  nextObject(): unknown {
    const serializer = requireSerializer(this.#source.settings().serializer);
    const body = this.#bodyWith("object");
    const value = serializer.deserialize(body.slice(this.#position));
    this.#moveTo(body.length);
    return value;
  }

  inputStream(): ReadableStream<Uint8Array> {
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      if (this.remaining === 0) controller.close();
      else controller.enqueue(this.nextBytes(Math.min(this.remaining, STREAM_CHUNK_BYTES)));
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  #take(count: number): Uint8Array {
    const start = this.#position;
    if (count > this.remaining) {
      const message = `Needed ${count} at byte ${start} of the body, but only ${this.remaining} bytes remain.`;
      throw new DiffusionError("END_OF_MESSAGE", message);
    }
    if (count > 0) this.#moveTo(start + count);
    return this.#source.body().subarray(start, start + count);
  }

  #bodyWith(what: string): Uint8Array {
    const body = this.#source.body();
    if (this.#isAfterDelimiter || this.#position < body.length) return body;
    throw new DiffusionError("END_OF_MESSAGE", `The message has no further ${what}. Check hasRemaining first.`);
  }

  #passDelimiter(end: number, bodyLength: number): void {
    this.#isAfterDelimiter = end < bodyLength;
    this.#position = Math.min(end + 1, bodyLength);
  }

  #moveTo(position: number): void {
    this.#position = position;
    this.#isAfterDelimiter = false;
  }
}

/** Whether `value` is a buffer with Java's cursor, from any version or build. */
export function isByteBuffer(value: unknown): value is ByteBuffer {
  return typeof value === "object" && value !== null && "clearMark" in value && "limit" in value;
}

/** Runs `read` on the remaining bytes of `buffer`, and advances the buffer by the bytes that were read. */
export function readFromBuffer<Value>(
  buffer: ByteBuffer,
  settings: BodySettings,
  read: (cursor: BodyCursor) => Value,
): Value {
  const bytes = peekBytes(buffer);
  const cursor = new BodyCursor({ body: () => bytes, settings: () => settings });
  const value = read(cursor);
  buffer.position += cursor.position;
  return value;
}
