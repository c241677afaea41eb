import { ByteBuffer } from "@amfkit/bytes";
import { type ByteSource, brand, bytesIn, CONTENT, DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { checkByteLimit, checkBytes, checkInteger, invalidArgument, listOf } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { appendFields, appendRecords, type FieldInput, type RecordInput } from "../records/join.ts";
import { type Metadata, readTypedRecords } from "../records/message-metadata.ts";
import type { TypedRecord } from "../records/record-metadata.ts";
import { splitFields, splitRecords } from "../records/split.ts";
import type { ByteSink } from "../wire/byte-sink.ts";
import { charsetNamed } from "../wire/charset.ts";
import { LARGEST_FRAME, writeFrame } from "../wire/frame.ts";
import { Body } from "./body.ts";
import { BodyCursor, isByteBuffer, readFromBuffer } from "./body-cursor.ts";
import { compareMessages, hashMessage } from "./comparison.ts";
import { applied, Encoding, isKnownEncoding, isPlain, negotiate } from "./encodings.ts";
import { createHead, type Head, readHead } from "./head.ts";
import { checkUnlocked, HEAD_BYTES, Message, noBody, RESOLVE_ALIAS } from "./message.ts";
import {
  type BodySettings,
  bodySettingsOf,
  type EncodeOptions,
  type MessageOptions,
  requireSerializer,
} from "./options.ts";

/**
 * The already validated parts of a message. The class is not exported from the package, so users cannot skip
 * validation.
 */
export class MessageParts {
  readonly head: Head;
  readonly body: Body;
  readonly settings: BodySettings;

  constructor(head: Head, body: Body, settings: BodySettings) {
    this.head = head;
    this.body = body;
    this.settings = settings;
  }
}

const SETTINGS: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.DataMessage.settings");

/**
 * A Diffusion Classic message of any type. The `put` methods append to the body and return the message, and add nothing
 * if they throw. The read position is separate, so a put never overwrites data, and no `rewind()` is needed before the
 * first read. An encoded body is decoded when its content is first needed, which throws if it cannot be.
 *
 * @example
 * ```ts
 * import { DataMessage, MessageType } from "@amfkit/diffusion";
 *
 * const message = new DataMessage(MessageType.TOPIC_LOAD, ["prices/fx"]);
 * message.putRecord("EUR/USD", "1.0841").putRecord("GBP/JPY", "191.20");
 * console.log(message.asRecords()[1][0]); // => GBP/JPY
 * console.log(message.toBytes().length); // => 45
 * ```
 */
export class DataMessage extends Message {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(DataMessage, "DataMessage");

  /** The most bytes that the body may have. */
  readonly capacity: number;

  #settings: BodySettings;
  #body: Body;
  #ownCursor: BodyCursor | undefined;

  /**
   * An empty message.
   * @param type One of `MessageType`.
   * @param fixedHeaders The headers that the type prescribes, such as the topic.
   * @throws DiffusionError if their number is wrong for the type, or a header contains a delimiter.
   */
  constructor(type: number, fixedHeaders?: readonly string[], options?: MessageOptions);
  /** @internal */
  constructor(parts: MessageParts, fixedHeaders?: undefined, options?: Pick<MessageOptions, "capacity">);
  constructor(type: number | MessageParts, fixedHeaders: readonly string[] = [], options: MessageOptions = {}) {
    const parts = type instanceof MessageParts ? type : undefined;
    super(parts?.head ?? createHead(type as number, fixedHeaders, []));
    this.#settings = parts?.settings ?? bodySettingsOf(options);
    this.#body = parts?.body ?? new Body(this.#settings);
    this.capacity = checkInteger("capacity", options.capacity ?? DEFAULT_MAX_OUTPUT_BYTES, 0, LARGEST_FRAME);
    if (options.headers) this.setHeaders(options.headers);
    if (options.encoding !== undefined) this.setEncoding(options.encoding);
  }

  /**
   * The character set of the body, as any label that `@amfkit/bytes` knows. Changing it converts nothing, and applies
   * to later puts and reads.
   */
  get charset(): string {
    return this.#settings.charset.label;
  }

  set charset(label: string) {
    this.#settings = { ...this.#settings, charset: charsetNamed(label) };
  }

  /** How many bytes the body has once it is decoded. */
  override get length(): number {
    return this.#body.plain.length;
  }

  /** How many more bytes can be put: 0 if the message is locked or cannot have a body. */
  get available(): number {
    return this.isLocked || this.isControlMessage ? 0 : Math.max(this.capacity - this.length, 0);
  }

  /** How many bytes `toBytes()` gives, with the body in its encoded form. */
  get messageLength(): number {
    return this.headerLength + this.#body.wire().length;
  }

  /** The frame's length, type and encoding byte in decimal, as `L=24,T=30,E=0`. */
  get messageDetails(): string {
    return `L=${this.messageLength},T=${this.type},E=${this.encoding}`;
  }

  /** The encoding byte that `toBytes()` writes: one of `Encoding`, unless the message arrived with another. */
  get encoding(): number {
    return this.#body.encoding;
  }

  /**
   * True if the body can be forwarded but not read: it is encrypted and there is no cipher, or its encoding is unknown.
   */
  get isOpaque(): boolean {
    return this.#body.isOpaque;
  }

  /**
   * Sets the encoding and encodes the body. Puts and reads still work on the plain body, and a lock does not prevent it.
   * @throws DiffusionError if that takes a cipher and there is none.
   */
  setEncoding(encoding: number): this {
    if (!isKnownEncoding(encoding)) throw invalidArgument("The encoding", "one of Encoding", encoding);
    if (encoding !== Encoding.NONE && this.isControlMessage) throw noBody(this.typeName);
    this.#body.setEncoding(encoding);
    return this;
  }

  /** Encodes the body now, applying an encoding that was only requested. Returns false if there is none to apply. */
  encode(): boolean {
    this.#body.setEncoding(applied(this.encoding));
    this.#body.wire();
    return !isPlain(this.encoding);
  }

  /** Decodes the body now. With `keepEncoded: false` (default true) its encoded form is freed until it is next sent. */
  decode({ keepEncoded = true }: { keepEncoded?: boolean } = {}): this {
    if (keepEncoded) this.#body.wire(Encoding.NONE);
    else this.#body.dropEncoded();
    return this;
  }

  /**
   * Appends data as it is, without adding or checking for delimiters. A number is one byte, and another message
   * supplies its whole body. A `ByteBuffer` supplies its remaining bytes, and its position moves to its limit.
   */
  put(...data: (number | string | ByteSource | DataMessage)[]): this {
    this.#append((body) => {
      for (const item of data) {
        if (typeof item === "string") this.#settings.charset.write(body, item);
        else if (typeof item === "number") body.appendByte(checkInteger("A byte", item, 0, 255));
        else body.append(checkBytes("Data that is not text", item));
      }
    });
    for (const item of data) if (isByteBuffer(item)) item.position = item.limit;
    return this;
  }

  /**
   * Appends fields, given one by one or as an array. `null` is an empty field, and an array of bytes is one field. A
   * field delimiter is written first, unless the body is empty or ends with a field or record delimiter.
   * @throws DiffusionError if a field contains a delimiter.
   */
  putFields(...fields: FieldInput[] | [readonly FieldInput[]]): this {
    return this.#append((body) => appendFields(body, listOf<FieldInput>(fields), this.#settings.charset));
  }

  /**
   * Appends one record, given as separate fields, an array or a typed record. A record delimiter is written first,
   * unless the body is empty or ends with one. So the next call fills an empty record: use {@link putRecords} to keep
   * it.
   * @throws DiffusionError if a field contains a delimiter.
   */
  putRecord(...fields: FieldInput[] | [readonly FieldInput[] | TypedRecord]): this {
    const [first] = fields;
    const isWhole = fields.length === 1 && typeof first === "object" && !bytesIn(first);
    return this.putRecords([(isWhole ? first : fields) as RecordInput]);
  }

  /**
   * Appends records, separated by record delimiters. `null` is an empty record. A record delimiter is written first,
   * unless the body is empty or ends with one.
   * @throws DiffusionError if a field contains a delimiter.
   */
  putRecords(records: Iterable<RecordInput>): this {
    return this.#append((body) => appendRecords(body, records, this.#settings.charset));
  }

  /**
   * Appends `value` as the `serializer` option encodes it, with no delimiter. The serializer's errors are not caught.
   */
  putObject(value: unknown): this {
    const serializer = requireSerializer(this.#settings.serializer);
    return this.#append((body) => body.append(checkBytes("The serializer's result", serializer.serialize(value))));
  }

  /** A stream whose chunks are put into the message. */
  outputStream(): WritableStream<ByteSource | string> {
    return new WritableStream({ write: (chunk) => void this.put(chunk) });
  }

  /**
   * Copies the body, encoding and character set of `source` into this empty message, even if that body is opaque. This
   * and `clone()` replace the original's constructor from an `IExternalMessage`, whose members are not documented.
   */
  setBodyFromMessage(source: DataMessage): this {
    this.#checkWritable();
    if (this.length > 0) throw new DiffusionError("INVALID_ARGUMENT", "The message has a body already.");
    const settings = { ...this.#settings, charset: charsetNamed(source.charset) };
    settings.cipher ??= settingsOf(source).cipher;
    const body = new Body(settings, source.encoding, source.toBytes().subarray(source.headerLength));
    body.checkFits(this.capacity);
    this.#body = body;
    this.#settings = settings;
    return this;
  }

  /** The whole body as text. */
  asString(): string {
    return this.#settings.charset.decode(this.#body.plain, this.#settings.maxOutputBytes);
  }

  /** A copy of the whole body. */
  asBytes(): Uint8Array {
    return this.#body.plain.slice();
  }

  /** A copy of the whole body, ready to be read. */
  asByteBuffer(): ByteBuffer {
    return ByteBuffer.wrap(this.asBytes());
  }

  /**
   * The whole body, split at field delimiters only. `asRecords().flat()` splits at both kinds of delimiter. A control
   * message has no fields.
   */
  asFields(): string[] {
    return this.#hasNoBody()
      ? []
      : splitFields(this.#body.plain, this.#settings.charset, this.#settings.maxOutputBytes);
  }

  /**
   * The whole body as records of fields. An empty record, and so an empty body, is read as the record `[""]`. A control
   * message has no records.
   */
  asRecords(): string[][];
  /**
   * The records, validated. Metadata for a single record applies to each record, and an empty body then has none.
   * Metadata for several records applies by position.
   */
  asRecords(metadata: Metadata): TypedRecord[];
  asRecords(metadata?: Metadata): string[][] | TypedRecord[] {
    const { charset, maxOutputBytes } = this.#settings;
    const records = this.#hasNoBody() ? [] : splitRecords(this.#body.plain, charset, maxOutputBytes);
    return metadata ? readTypedRecords(records, metadata) : records;
  }

  /** The object that the `serializer` option makes of the whole body. */
  asObject(): unknown {
    return requireSerializer(this.#settings.serializer).deserialize(this.asBytes());
  }

  /** A new reader at the start of the body, independent of the message's own position and of other readers. */
  getReader(): MessageReader {
    return new MessageReader(this);
  }

  /** The index in the body of the next byte to read. Puts do not move it. */
  get position(): number {
    return this.#cursor.position;
  }

  set position(position: number) {
    this.#cursor.position = position;
  }

  /** See {@link MessageReader.remaining}. */
  get remaining(): number {
    return this.#cursor.remaining;
  }

  /** See {@link MessageReader.hasRemaining}. */
  get hasRemaining(): boolean {
    return this.#cursor.hasRemaining;
  }

  /** See {@link MessageReader.rewind}. */
  rewind(): void {
    this.#cursor.rewind();
  }

  /** See {@link MessageReader.nextByte}. */
  nextByte(): number;
  /** The next byte of `buffer`, which moves instead of the message. */
  nextByte(buffer: ByteBuffer): number;
  nextByte(buffer?: ByteBuffer): number {
    if (!isByteBuffer(buffer)) return this.#cursor.nextByte();
    return readFromBuffer(buffer, this.#settings, (cursor) => cursor.nextByte());
  }

  /** See {@link MessageReader.nextBytes}. */
  nextBytes(destination: ByteSource | number): Uint8Array;
  /** Fills `destination` from `buffer`, which moves instead of the message. */
  nextBytes(buffer: ByteBuffer, destination: ByteSource): Uint8Array;
  nextBytes(first: ByteSource | number, destination?: ByteSource): Uint8Array {
    // As a callback of forEach, this is given an index as well.
    if (!isByteBuffer(first) || typeof destination !== "object") return this.#cursor.nextBytes(first);
    return readFromBuffer(first, this.#settings, (cursor) => cursor.nextBytes(destination));
  }

  /** See {@link MessageReader.nextField}. */
  nextField(): string;
  /**
   * The next field of `buffer`, in this message's character set. The buffer moves instead of the message. A buffer
   * cannot record that an empty field follows a final delimiter, so reading ends at its limit without that field.
   */
  nextField(buffer: ByteBuffer): string;
  nextField(buffer?: ByteBuffer): string {
    if (!isByteBuffer(buffer)) return this.#cursor.nextField();
    return readFromBuffer(buffer, this.#settings, (cursor) => cursor.nextField());
  }

  /** See {@link MessageReader.nextRecord}. */
  nextRecord(): string[];
  /** The next record, validated. `metadata` must define a single record. */
  nextRecord(metadata: Metadata): TypedRecord;
  /** The next record of `buffer`, in this message's character set. The buffer moves instead of the message. */
  nextRecord(buffer: ByteBuffer): string[];
  /** The next record of `buffer`, validated. */
  nextRecord(buffer: ByteBuffer, metadata: Metadata): TypedRecord;
  nextRecord(first?: ByteBuffer | Metadata, metadata?: Metadata): string[] | TypedRecord {
    if (!isByteBuffer(first)) return this.#cursor.nextRecord(first);
    return readFromBuffer(first, this.#settings, (cursor) => cursor.nextRecord(metadata));
  }

  /** See {@link MessageReader.nextObject}. */
  nextObject(): unknown {
    return this.#cursor.nextObject();
  }

  /** See {@link MessageReader.inputStream}. */
  inputStream(): ReadableStream<Uint8Array> {
    return this.#cursor.inputStream();
  }

  /** The binary frame. A decoded message that was not changed gives the bytes that it came from. */
  toBytes({ capabilities, maxFrameBytes = LARGEST_FRAME }: EncodeOptions = {}): Uint8Array<ArrayBuffer> {
    let encoding = this.encoding;
    if (capabilities !== undefined) encoding = negotiate(encoding, checkInteger("capabilities", capabilities, 0, 255));
    const limit = checkByteLimit("maxFrameBytes", maxFrameBytes);
    return writeFrame(this.type, encoding, this[HEAD_BYTES], this.#body.wire(encoding), limit);
  }

  /** An unlocked copy, whose read position is at the start. */
  clone(): DataMessage {
    const body = new Body(this.#settings, this.encoding, this.#body.wire().slice());
    const parts = new MessageParts(readHead(this.type, this[HEAD_BYTES], 0), body, this.#settings);
    const copy = new DataMessage(parts, undefined, { capacity: this.capacity });
    copy.priority = this.priority;
    copy.timestamp = this.timestamp;
    copy[RESOLVE_ALIAS](this.topic);
    return copy;
  }

  /**
   * Compares with `comparator`, or by default by fixed headers (so by topic first), type, user headers and decoded
   * body, giving -1, 0 or 1. The original API does not document its order, so this one may differ.
   */
  compareTo(other: DataMessage, comparator: (a: DataMessage, b: DataMessage) => number = compareMessages): number {
    return comparator(this, other);
  }

  /** Whether `other` has the same type, headers and decoded body. Encoding, priority and timestamp do not count. */
  equals(other: unknown): boolean {
    return other instanceof DataMessage && compareMessages(this, other) === 0;
  }

  /** A 32-bit hash that is the same for equal messages. */
  hashCode(): number {
    return hashMessage(this);
  }

  /** The type's name and {@link messageDetails}. It leaves out the headers, which may hold a password. */
  override toString(): string {
    return `${this.typeName} (${this.messageDetails})`;
  }

  /** @internal A view of the decoded body. */
  get [CONTENT](): Uint8Array {
    return this.#body.plain;
  }

  /** @internal */
  get [SETTINGS](): BodySettings {
    return this.#settings;
  }

  /** @internal Where version 0.1 looks for the settings of another copy's message. A subclass may take the name. */
  get settings(): unknown {
    return this.#settings;
  }

  /** @internal */
  set settings(value: unknown) {
    Object.defineProperty(this, "settings", { value, writable: true, enumerable: true, configurable: true });
  }

  get #cursor(): BodyCursor {
    this.#ownCursor ??= cursorOver(this);
    return this.#ownCursor;
  }

  #hasNoBody(): boolean {
    return this.isControlMessage && this.length === 0;
  }

  #checkWritable(): void {
    checkUnlocked(this);
    if (this.isControlMessage) throw noBody(this.typeName);
  }

  #append(write: (body: ByteSink) => void): this {
    this.#checkWritable();
    this.#body.append(this.capacity, write);
    return this;
  }
}

/**
 * An independent read position in a message's body. Any number of readers can read one message, and they see data that
 * is appended later. A read that throws does not move the position.
 *
 * @example
 * ```ts
 * import { DataMessage, MessageReader, MessageType } from "@amfkit/diffusion";
 *
 * const reader = new MessageReader(new DataMessage(MessageType.DELTA, ["prices/fx"]).putFields("EUR/USD", "1.0841"));
 * console.log(reader.nextField()); // => EUR/USD
 * console.log(reader.remaining); // => 6
 * ```
 */
export class MessageReader {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ brand(MessageReader, "MessageReader");

  /** The message that this reads. */
  readonly message: DataMessage;
  readonly #cursor: BodyCursor;

  /** Starts at the first byte of the body. */
  constructor(message: DataMessage) {
    this.message = message;
    this.#cursor = cursorOver(message);
  }

  /** The index in the body of the next byte to read. */
  get position(): number {
    return this.#cursor.position;
  }

  set position(position: number) {
    this.#cursor.position = position;
  }

  /** How many bytes are unread. */
  get remaining(): number {
    return this.#cursor.remaining;
  }

  /**
   * Whether a field or record is unread. After a final delimiter this is true while `remaining` is 0, because an empty
   * field follows. A loop on `hasRemaining` therefore reads that field too, and `nextBytes(remaining)` never throws.
   */
  get hasRemaining(): boolean {
    return this.#cursor.hasRemaining;
  }

  /** Goes back to the start of the body. */
  rewind(): void {
    this.#cursor.rewind();
  }

  /** The next byte, from 0 to 255. */
  nextByte(): number {
    return this.#cursor.nextByte();
  }

  /** Fills `destination`, or a new array if it is a count, and returns the bytes. */
  nextBytes(destination: ByteSource | number): Uint8Array {
    return this.#cursor.nextBytes(destination);
  }

  /** Reads the text up to the next field or record delimiter, or to the end, and skips the delimiter. */
  nextField(): string {
    return this.#cursor.nextField();
  }

  /** Reads the fields up to the next record delimiter, or to the end, and skips the delimiter. */
  nextRecord(): string[];
  /** The next record, validated. `metadata` must define a single record. */
  nextRecord(metadata: Metadata): TypedRecord;
  nextRecord(metadata?: Metadata): string[] | TypedRecord {
    return this.#cursor.nextRecord(metadata);
  }

  /**
   * Deserializes all the unread bytes, since nothing on the wire says where an object ends. To read several AMF values,
   * use `decodeAll(message.asBytes())` of `@amfkit/amf`.
   */
  nextObject(): unknown {
    return this.#cursor.nextObject();
  }

  /** The unread bytes as a stream. Reading it moves the position. */
  inputStream(): ReadableStream<Uint8Array> {
    return this.#cursor.inputStream();
  }
}

/** The settings of a message from any version or build. */
export function settingsOf(message: DataMessage): BodySettings {
  return message[SETTINGS] ?? (message.settings as BodySettings);
}

function cursorOver(message: DataMessage): BodyCursor {
  return new BodyCursor({ body: () => message[CONTENT], settings: () => settingsOf(message) });
}
