// What each side sends before its first frame.
//   request: 23 04 type capabilities [user FD password RD] [topics] [FD old-client-id] 00
//   reply:   23 04 code length-width client-id 00
import { type ByteSource, decodeUtf8, encodeUtf8 } from "@amfkit/bytes/core";
import { checkBytes, checkInteger, invalidArgument } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { FIELD_DELIMITER, RECORD_DELIMITER, refuseDelimiters } from "./delimiters.ts";
import { LENGTH_BYTES } from "./frame.ts";

/** What a client sends to open a connection. */
export interface HandshakeRequest {
  /** Tells a request from a reply. */
  kind: "request";
  /** 0x15 for the Java client, 0x16 for the .NET client. */
  clientType: number;
  /** The `Capability` bits of the client. */
  capabilities: number;
  /** Absent on an anonymous connection. */
  credentials?: { user: string; password: string };
  /** The topic set to subscribe to at once. */
  topics?: string;
  /** The id of an earlier connection, to reconnect. */
  clientId?: string;
}

/** A server's answer to a {@link HandshakeRequest}. */
export interface HandshakeReply {
  /** Tells a reply from a request. */
  kind: "reply";
  /** 100 accepted, 105 reconnected, 101 bad protocol, 103 bad topic, 111 rejected, 127 another fault. */
  code: number;
  /** The id that the server gave the client. */
  clientId: string;
  /** How many bytes a frame's length takes. Default 4, the only width that this package reads. */
  lengthWidth?: number;
}

/** Either half of the connection handshake. */
export type Handshake = HandshakeRequest | HandshakeReply;

export const HANDSHAKE_MAGIC = 0x23;
/** The offset of a handshake's text. A zero byte before this offset does not end the handshake. */
export const HANDSHAKE_TEXT_OFFSET = 4;
export const HANDSHAKE_END = 0x00;

const PROTOCOL_VERSION = 4;
/**
 * The third byte is a client type if it is below this, and else a reply code. Nothing else tells a request from a
 * reply.
 */
const FIRST_REPLY_CODE = 100;
const CONNECTED_CODES = [100, 105];

/**
 * Decodes the handshake at the start of `bytes`. Anything after its closing zero is ignored.
 * @throws DiffusionError if it is cut short or is not a handshake of protocol 4.
 *
 * @example
 * ```ts
 * import { decodeHandshake } from "@amfkit/diffusion";
 *
 * const handshake = decodeHandshake(Uint8Array.of(0x23, 4, 100, 4, 0x43, 0x37, 0));
 * if (handshake.kind === "reply") console.log(handshake.code, handshake.clientId); // => 100 C7
 * ```
 */
export function decodeHandshake(bytes: ByteSource): Handshake {
  return readHandshake(checkBytes("A handshake", bytes), 0);
}

/** `offset` is the place of `bytes` in the whole input. */
export function readHandshake(bytes: Uint8Array, offset: number): Handshake {
  checkHandshakeStart(bytes, offset);
  const end = bytes.indexOf(HANDSHAKE_END, HANDSHAKE_TEXT_OFFSET);
  if (end < 0) {
    const message = `The handshake at byte ${offset} is cut short: the input ends before its closing zero.`;
    throw new DiffusionError("TRUNCATED", message, { offset });
  }
  const text = decodeUtf8(bytes, HANDSHAKE_TEXT_OFFSET, end);
  if (bytes[2] < FIRST_REPLY_CODE) return readRequest(bytes[2], bytes[3], text, offset);
  return { kind: "reply", code: bytes[2], lengthWidth: bytes[3], clientId: text };
}

/** Checks as much of the magic number and the version as is there. */
export function checkHandshakeStart(bytes: Uint8Array, offset: number): void {
  if (bytes.length > 0 && bytes[0] !== HANDSHAKE_MAGIC) throw invalid(offset, "does not start with the byte 0x23");
  if (bytes.length > 1 && bytes[1] !== PROTOCOL_VERSION) {
    throw invalid(offset, `is of protocol ${bytes[1]}, but Diffusion Classic is protocol ${PROTOCOL_VERSION}`);
  }
}

/** Refuses a connection whose frames we would misread. */
export function checkLengthWidth(handshake: Handshake, offset: number): void {
  if (handshake.kind !== "reply" || !CONNECTED_CODES.includes(handshake.code)) return;
  if (handshake.lengthWidth === LENGTH_BYTES) return;
  throw invalid(offset, `announces lengths of ${handshake.lengthWidth} bytes, but only ${LENGTH_BYTES} are supported`);
}

function readRequest(clientType: number, capabilities: number, text: string, offset: number): HandshakeRequest {
  const request: HandshakeRequest = { kind: "request", clientType, capabilities };
  const sections = text.split(RECORD_DELIMITER, 3).map((section) => section.split(FIELD_DELIMITER, 3));
  if (sections.length > 2 || sections.some((section) => section.length > 2)) {
    throw invalid(offset, "has more parts than credentials, topics and a client id");
  }
  if (sections.length === 2) {
    const [user, password] = sections[0];
    if (user !== "" || password !== undefined) request.credentials = { user, password: password ?? "" };
  }
  const [topics, clientId] = sections[sections.length - 1];
  if (topics !== "") request.topics = topics;
  if (clientId !== undefined) request.clientId = clientId;
  return request;
}

/**
 * The reply that opens a text connection, or `undefined` if `bytes` is something else. WebSocket has
 * `4 FD code FD id`, and HTTP has `4 FD code FD length-width FD id`.
 */
export function readTextReply(bytes: Uint8Array): HandshakeReply | undefined {
  if (decodeUtf8(bytes, 0, Math.min(bytes.length, 2)) !== PROTOCOL_VERSION + FIELD_DELIMITER) return undefined;
  const [, code, ...rest] = decodeUtf8(bytes).split(FIELD_DELIMITER, 5);
  const numbers = [code, ...rest.slice(0, -1)];
  if (numbers.length > 2 || !numbers.every((number) => /^\d{1,3}$/.test(number))) {
    throw invalid(0, "is not a version, a code and a client id");
  }
  const reply: HandshakeReply = { kind: "reply", code: Number(code), clientId: rest.at(-1) ?? "" };
  return numbers.length === 2 ? { ...reply, lengthWidth: Number(numbers[1]) } : reply;
}

/**
 * Encodes a handshake request or reply.
 * @throws DiffusionError if a value contains a delimiter or a zero, which would forge another part.
 *
 * @example
 * ```ts
 * import type { Socket } from "node:net";
 * import { Capability, encodeHandshake } from "@amfkit/diffusion";
 *
 * declare const socket: Socket;
 * socket.write(encodeHandshake({ kind: "request", clientType: 0x15, capabilities: Capability.NONE, topics: "fx" }));
 * ```
 */
export function encodeHandshake(handshake: Handshake): Uint8Array<ArrayBuffer> {
  const text = encodeUtf8(
    handshake.kind === "reply" ? checkPart("The client id", handshake.clientId) : requestText(handshake),
  );
  const bytes = new Uint8Array(HANDSHAKE_TEXT_OFFSET + text.length + 1);
  bytes.set([HANDSHAKE_MAGIC, PROTOCOL_VERSION, ...numbersOf(handshake)]);
  bytes.set(text, HANDSHAKE_TEXT_OFFSET);
  return bytes;
}

function numbersOf(handshake: Handshake): number[] {
  if (handshake.kind === "reply") {
    const { code, lengthWidth = LENGTH_BYTES } = handshake;
    return [checkInteger("code", code, FIRST_REPLY_CODE, 255), checkInteger("lengthWidth", lengthWidth, 0, 255)];
  }
  return [
    checkInteger("clientType", handshake.clientType, 0, FIRST_REPLY_CODE - 1),
    checkInteger("capabilities", handshake.capabilities, 0, 255),
  ];
}

function requestText({ credentials, topics = "", clientId }: HandshakeRequest): string {
  let text = "";
  if (credentials) {
    text += checkPart("The user", credentials.user) + FIELD_DELIMITER;
    text += checkPart("The password", credentials.password) + RECORD_DELIMITER;
  }
  text += checkPart("The topic set", topics);
  return clientId === undefined ? text : text + FIELD_DELIMITER + checkPart("The client id", clientId);
}

function checkPart(what: string, text: string): string {
  if (typeof text !== "string") throw invalidArgument(what, "a string", text);
  refuseDelimiters(what, text);
  if (!text.includes("\0")) return text;
  throw new DiffusionError("DELIMITER_IN_VALUE", `${what} contains a zero, which would end the handshake.`);
}

export function unexpectedHandshake(offset: number): DiffusionError {
  const message = `A connection handshake starts at byte ${offset}, not a message. Read it with the onHandshake option.`;
  return new DiffusionError("UNEXPECTED_HANDSHAKE", message, { offset });
}

/** Whether the bytes at `at` are the magic number and the version. As a frame's length they would mean 587 MB. */
export function startsHandshake(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === HANDSHAKE_MAGIC && bytes[at + 1] === PROTOCOL_VERSION;
}

function invalid(offset: number, problem: string): DiffusionError {
  return new DiffusionError("INVALID_HANDSHAKE", `The handshake at byte ${offset} ${problem}.`, { offset });
}
