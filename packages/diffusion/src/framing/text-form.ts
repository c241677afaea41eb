// The form that WebSocket and HTTP carry: one character for the type, then headers, RD and body, in UTF-8.
// There is no length and no encoding byte, and 08 separates messages.
import { type ByteSource, CONTENT, encodeUtf8 } from "@amfkit/bytes/core";
import { checkBytes } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { type DataMessage, settingsOf } from "../message/data-message.ts";
import { Encoding } from "../message/encodings.ts";
import { readHead } from "../message/head.ts";
import { appendRecords } from "../records/join.ts";
import { ByteSink } from "../wire/byte-sink.ts";
import {
  delimiterError,
  FIELD_DELIMITER,
  MESSAGE_BYTE,
  MESSAGE_DELIMITER,
  RECORD_BYTE,
  RECORD_DELIMITER,
} from "../wire/delimiters.ts";
import { readTextReply, unexpectedHandshake } from "../wire/handshake.ts";
import { layoutOf } from "../wire/message-types.ts";
import { type ConnectionOptions, type ReceiveSettings, receive, receiveSettingsOf } from "./receive.ts";

/** A higher type would take two bytes in UTF-8. No known one is that high. */
const LARGEST_TEXT_TYPE = 0x7f;

/**
 * Iterates over the messages in one WebSocket message or HTTP poll response, given as text or as UTF-8 bytes.
 *
 * In this text form, a message is one character for the type, the headers, RD and the body. It has no length and no
 * encoding, and the byte 08 separates messages. The RD is optional when no body follows. The server's opening reply
 * goes to `onHandshake`.
 * @throws DiffusionError at the first bad message, after yielding every message before it.
 *
 * @example
 * ```ts
 * import { decodeTextMessages } from "@amfkit/diffusion";
 *
 * const [message] = decodeTextMessages("\x15prices/fx\x01EUR/USD\x021.0841");
 * console.log(message.typeName, message.asFields().join(" ")); // => DELTA EUR/USD 1.0841
 * ```
 */
export function* decodeTextMessages(
  input: string | ByteSource,
  options: Omit<ConnectionOptions, "charset"> = {},
): Generator<DataMessage, void> {
  const bytes = typeof input === "string" ? encodeUtf8(input) : checkBytes("Input that is not text", input);
  const settings = receiveSettingsOf({ ...options, charset: undefined });
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(MESSAGE_BYTE, start);
    if (end < 0) end = bytes.length;
    if (end - start > settings.maxFrameBytes) {
      const message = `The message at byte ${start} is longer than maxFrameBytes (${settings.maxFrameBytes}).`;
      throw new DiffusionError("FRAME_TOO_LARGE", message, { offset: start });
    }
    const piece = bytes.subarray(start, end);
    const reply = start === 0 ? readTextReply(piece) : undefined;
    if (reply && !settings.onHandshake) throw unexpectedHandshake(0);
    if (reply) settings.onHandshake?.(reply, end);
    else if (piece.length > 0) yield readTextMessage(piece, start, settings);
  }
}

function readTextMessage(piece: Uint8Array, offset: number, settings: ReceiveSettings): DataMessage {
  const type = piece[0];
  if (type > LARGEST_TEXT_TYPE) {
    throw new DiffusionError("INVALID_HEADERS", `The message at byte ${offset} does not start with a type.`, {
      offset,
    });
  }
  const rest = new ByteSink(piece.slice(1));
  const hasHeaders = layoutOf(type).headers.length > 0;
  // The browser client leaves out the closing delimiter on subscribe, ping, ack and fetch.
  if (hasHeaders && rest.length > 0 && !rest.bytes.includes(RECORD_BYTE)) rest.appendByte(RECORD_BYTE);
  const { bytes } = rest;
  const bodyStart = hasHeaders ? bytes.indexOf(RECORD_BYTE) + 1 : 0;
  const head = readHead(type, bytes.subarray(0, bodyStart), offset);
  return receive(head, Encoding.NONE, bytes.subarray(bodyStart), offset, settings);
}

/**
 * Encodes messages as the text of one WebSocket message or HTTP poll response. The text form has no encodings, so
 * bodies are sent plain. Headers always get their closing RD.
 * @throws DiffusionError if a header or a body contains the message delimiter, or a body is not text.
 *
 * @example
 * ```ts
 * import { DataMessage, encodeTextMessages, MessageType } from "@amfkit/diffusion";
 *
 * declare const webSocket: WebSocket;
 * webSocket.send(encodeTextMessages([new DataMessage(MessageType.SUBSCRIBE, ["prices/fx"])]));
 * ```
 */
export function encodeTextMessages(messages: Iterable<DataMessage>): string {
  return Array.from(messages, toText).join(MESSAGE_DELIMITER);
}

function toText(message: DataMessage, index: number): string {
  const { type, fixedHeaders, headers } = message;
  if (type > LARGEST_TEXT_TYPE) {
    throw new DiffusionError("UNENCODABLE_TEXT", `Message ${index} has the type ${type}, which the text form lacks.`);
  }
  const head = fixedHeaders.length > 0 ? [...fixedHeaders, ...headers].join(FIELD_DELIMITER) + RECORD_DELIMITER : "";
  const text = String.fromCharCode(type) + head + bodyText(message, index);
  if (text.includes(MESSAGE_DELIMITER)) throw delimiterError(`Message ${index}`, MESSAGE_BYTE);
  return text;
}

/** Returns the body as text, and throws unless that text encodes back to the same bytes. */
function bodyText(message: DataMessage, index: number): string {
  const { charset } = settingsOf(message);
  const body = message[CONTENT];
  const written = new ByteSink();
  let text: string;
  if (charset.isUtf8) {
    text = message.asString();
    charset.write(written, text);
  } else {
    // Field by field, since delimiters are single bytes even in UTF-16.
    const records = message.asRecords();
    text = records.map((fields) => fields.join(FIELD_DELIMITER)).join(RECORD_DELIMITER);
    appendRecords(written, records, charset);
  }
  if (written.length === body.length && body.every((byte, at) => byte === written.store[at])) return text;
  const problem = `The body of message ${index} is not ${charset.label} text, which is all that the text form carries.`;
  throw new DiffusionError("UNENCODABLE_TEXT", `${problem} Put it in as base64.`);
}
