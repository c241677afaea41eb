import { type ByteSource, CONTENT } from "@amfkit/bytes/core";
import { checkBytes, checkInteger } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { type Metadata, singleRecordOf } from "../records/message-metadata.ts";
import { splitFields } from "../records/split.ts";
import type { TypedRecord } from "../records/typed-record.ts";
import { nextDelimiter, RECORD_BYTE } from "../wire/delimiters.ts";
import type { DataMessage } from "./data-message.ts";
import { requireSerializer } from "./options.ts";

const STREAM_CHUNK_BYTES = 65_536;

/**
 * A read position of its own in a message's body. Any number can read one message, and they see what is put later.
 * A read that throws leaves the position where it was.
 */
export class MessageReader {
  /** The message that this reads. */
  readonly message: DataMessage;
  #position = 0;
  /** A delimiter was just passed, so a field follows even if no byte does. */
  #isAfterDelimiter = false;

  /** Starts at the first byte of the body. */
  constructor(message: DataMessage) {
    this.message = message;
  }

  /** The index in the body of the next byte to read. */
  get position(): number {
    return this.#position;
  }

  set position(position: number) {
    this.#moveTo(checkInteger("position", position, 0, this.message.length));
  }

  /** How many bytes are unread. */
  get remaining(): number {
    return this.message.length - this.#position;
  }

  /** Whether anything is unread. That includes the empty field or record after a last delimiter. */
  get hasRemaining(): boolean {
    return this.#isAfterDelimiter || this.remaining > 0;
  }

  /** Goes back to the start of the body. */
  rewind(): void {
    this.#moveTo(0);
  }

  /** The next byte, from 0 to 255. */
  nextByte(): number {
    return this.#take(1)[0];
  }

  /** Fills `destination`, or a new array if it is a count, and returns the bytes. */
  nextBytes(destination: ByteSource | number): Uint8Array {
    if (typeof destination === "number") {
      return this.#take(checkInteger("The count", destination, 0, Number.MAX_SAFE_INTEGER)).slice();
    }
    const bytes = checkBytes("The destination", destination);
    bytes.set(this.#take(bytes.length));
    return bytes;
  }

  /** The text up to the next field or record delimiter, which is passed, or to the end. */
  nextField(): string {
    const body = this.#bodyWith("field");
    const end = nextDelimiter(body, this.#position, body.length);
    const { charset, maxOutputBytes } = this.message.settings;
    const field = charset.decode(body.subarray(this.#position, end), maxOutputBytes);
    this.#passDelimiter(end, body.length);
    return field;
  }

  /** The fields up to the next record delimiter, which is passed, or to the end. */
  nextRecord(): string[];
  /** The next record, validated. `metadata` must define a single record. */
  nextRecord(metadata: Metadata): TypedRecord;
  nextRecord(metadata?: Metadata): string[] | TypedRecord {
    const body = this.#bodyWith("record");
    const { charset, maxOutputBytes } = this.message.settings;
    const found = body.indexOf(RECORD_BYTE, this.#position);
    const end = found < 0 ? body.length : found;
    const fields = splitFields(body.subarray(this.#position, end), charset, maxOutputBytes);
    const record = metadata ? singleRecordOf(metadata).read(fields) : fields;
    this.#passDelimiter(end, body.length);
    return record;
  }

  /** The object that the unread bytes hold. It takes them all, since nothing on the wire says where one ends. */
  nextObject(): unknown {
    const serializer = requireSerializer(this.message.settings.serializer);
    const body = this.#bodyWith("object");
    const value = serializer.deserialize(body.slice(this.#position));
    this.#moveTo(body.length);
    return value;
  }

  /** The unread bytes as a stream. Reading it moves the position. */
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
    return this.message[CONTENT].subarray(start, start + count);
  }

  #bodyWith(what: string): Uint8Array {
    const body = this.message[CONTENT];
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
