// The plain handshake is in Adobe's RTMP specification 1.0, section 5.2. The digest one is what Flash Player 9 and
// later really do: Adobe never published it. It proves nothing about a peer, since its keys are known to all.
import { AmfError } from "@amfkit/amf";
import { asBytes, type ByteSource, concatBytes, encodeUtf8, fromHex } from "@amfkit/bytes/core";

const VERSION = 3;
const BLOCK_BYTES = 1536;
/** A block starts with a time and a program's version, which peers may change in an echo. */
const RANDOM_START = 8;
const PROGRAM_VERSION_AT = 4;
const DIGEST_BYTES = 32;
/**
 * The two offsets at which a block may store its digest's position. The four bytes there choose one of the 728
 * positions that follow them.
 */
const DIGEST_BASES = [8, 772];
const DIGEST_PLACES = 728;
const KEY_TAIL = "f0eec24a8068bee82e00d0d1029e7e576eec5d2d29806fab93b8e636cfeb31ae";

/** The length of one side's handshake: the version byte and two blocks. Skip this many bytes to read a recording. */
export const HANDSHAKE_BYTES = 3073;

interface Side {
  name: string;
  /** The program version. Any value other than all zeros announces a digest. */
  version: readonly number[];
}

const CLIENT: Side = { name: "Genuine Adobe Flash Player 001", version: [9, 0, 124, 2] };
const SERVER: Side = { name: "Genuine Adobe Flash Media Server 001", version: [3, 0, 3, 1] };

/** The two directions of a socket. */
export interface Connection {
  /** The next bytes, as a stream's reader or an async iterator gives them. */
  read(): Promise<{ done?: boolean; value?: ByteSource }>;
  /** Sends bytes. A promise is awaited. */
  write(bytes: Uint8Array): unknown;
}

/** The outcome of a handshake. */
export interface HandshakeResult {
  /** `digest` if both sides sent a digest. */
  kind: "plain" | "digest";
  /**
   * Whether the peer's second block was signed, an echo of our first block, or neither. None of these fails the
   * handshake, because real peers send all three. ffmpeg, for example, only echoes when it publishes.
   */
  answer: "signed" | "echo" | "other";
  /** The bytes that were read after the handshake. Pass them to the chunk decoder first. */
  rest: Uint8Array;
}

/**
 * Performs the client's side of the handshake, which is plain by default. `digest: true` sends Flash Player's digest,
 * which a few servers require before they send H.264, and still accepts a plain server. The digest needs
 * `crypto.subtle`, which a browser has only in a secure context.
 * @throws AmfError `UNSUPPORTED_VERSION` if the peer does not speak plain RTMP; `TRUNCATED` if it closes early.
 *
 * @example
 * ```ts
 * import { connect } from "node:net";
 * import { ChunkDecoder, clientHandshake } from "@amfkit/rtmp";
 *
 * const socket = connect(1935, "127.0.0.1");
 * const pieces = socket[Symbol.asyncIterator]();
 * const { rest } = await clientHandshake({ read: () => pieces.next(), write: (bytes) => socket.write(bytes) });
 * const firstMessages = new ChunkDecoder().push(rest);
 * ```
 */
export async function clientHandshake(
  connection: Connection,
  options: { digest?: boolean } = {},
): Promise<HandshakeResult> {
  const incoming = new Incoming(connection);
  const own = await firstBlock(options.digest ? CLIENT : undefined);
  await connection.write(concatBytes([Uint8Array.of(VERSION), own.bytes]));
  const first = await incoming.firstBlock();
  const digest = own.digest && (await findDigest(first, SERVER));
  await connection.write(digest ? await signedBlock(CLIENT, digest) : first);
  const answer = await answerIn(await incoming.take(BLOCK_BYTES), own, SERVER);
  return { kind: digest ? "digest" : "plain", answer, rest: incoming.rest };
}

/**
 * Performs the server's side of the handshake, in the kind that the client chose.
 * @throws AmfError as {@link clientHandshake} does.
 *
 * @example
 * ```ts
 * import type { Socket } from "node:net";
 * import { ChunkDecoder, serverHandshake } from "@amfkit/rtmp";
 *
 * declare const socket: Socket;
 * const pieces = socket[Symbol.asyncIterator]();
 * const { rest } = await serverHandshake({ read: () => pieces.next(), write: (bytes) => socket.write(bytes) });
 * const firstMessages = new ChunkDecoder().push(rest);
 * ```
 */
export async function serverHandshake(connection: Connection): Promise<HandshakeResult> {
  const incoming = new Incoming(connection);
  const first = await incoming.firstBlock();
  const digest = await findDigest(first, CLIENT);
  const own = await firstBlock(digest && SERVER);
  const second = digest ? await signedBlock(SERVER, digest) : first;
  await connection.write(concatBytes([Uint8Array.of(VERSION), own.bytes, second]));
  const answer = await answerIn(await incoming.take(BLOCK_BYTES), own, CLIENT);
  return { kind: digest ? "digest" : "plain", answer, rest: incoming.rest };
}

class Incoming {
  rest: Uint8Array = new Uint8Array(0);
  readonly #connection: Connection;
  #offset = 0;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Checks the version byte before reading on, because a peer of another protocol may never send a whole block. */
  async firstBlock(): Promise<Uint8Array> {
    const [version] = await this.take(1);
    if (version === VERSION) return this.take(BLOCK_BYTES);
    throw new AmfError("UNSUPPORTED_VERSION", `The peer starts with the byte ${version}, and RTMP with 3`, {
      offset: 0,
      advice: "RTMPE (6 and 8) is not supported, and RTMPS (22) needs a TLS socket.",
    });
  }

  async take(count: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(count);
    for (let filled = 0; filled < count; ) {
      if (this.rest.length === 0) this.rest = await this.#read();
      const piece = this.rest.subarray(0, count - filled);
      bytes.set(piece, filled);
      this.rest = this.rest.subarray(piece.length);
      filled += piece.length;
      this.#offset += piece.length;
    }
    return bytes;
  }

  async #read(): Promise<Uint8Array> {
    const { done, value } = await this.#connection.read();
    if (!done && value) return asBytes(value);
    throw new AmfError("TRUNCATED", "The peer closed the connection during the handshake", { offset: this.#offset });
  }
}

interface FirstBlock {
  bytes: Uint8Array;
  digest?: Uint8Array;
}

/** A plain block, or one with the digest of `side`. Its time is 0. */
async function firstBlock(side: Side | undefined): Promise<FirstBlock> {
  const bytes = randomBlock().fill(0, 0, RANDOM_START);
  if (!side) return { bytes };
  bytes.set(side.version, PROGRAM_VERSION_AT);
  const at = digestOffset(bytes, DIGEST_BASES[0]);
  const digest = await digestOf(bytes, at, side);
  bytes.set(digest, at);
  return { bytes, digest };
}

async function findDigest(block: Uint8Array, side: Side): Promise<Uint8Array | undefined> {
  if (block.subarray(PROGRAM_VERSION_AT, RANDOM_START).every((byte) => byte === 0)) return undefined;
  for (const base of DIGEST_BASES) {
    const at = digestOffset(block, base);
    const digest = await digestOf(block, at, side);
    if (holdsAt(block, at, digest)) return digest;
  }
  return undefined;
}

function digestOffset(block: Uint8Array, base: number): number {
  return base + 4 + ((block[base] + block[base + 1] + block[base + 2] + block[base + 3]) % DIGEST_PLACES);
}

function digestOf(block: Uint8Array, at: number, side: Side): Promise<Uint8Array> {
  return hmac(encodeUtf8(side.name), concatBytes([block.subarray(0, at), block.subarray(at + DIGEST_BYTES)]));
}

async function signedBlock(side: Side, peerDigest: Uint8Array): Promise<Uint8Array> {
  const block = randomBlock();
  block.set(await signatureOf(block, side, peerDigest), BLOCK_BYTES - DIGEST_BYTES);
  return block;
}

async function signatureOf(block: Uint8Array, side: Side, peerDigest: Uint8Array): Promise<Uint8Array> {
  const key = await hmac(concatBytes([encodeUtf8(side.name), fromHex(KEY_TAIL) as Uint8Array]), peerDigest);
  return hmac(key, block.subarray(0, -DIGEST_BYTES));
}

async function answerIn(second: Uint8Array, own: FirstBlock, peer: Side): Promise<HandshakeResult["answer"]> {
  if (holdsAt(second, RANDOM_START, own.bytes.subarray(RANDOM_START))) return "echo";
  const signature = own.digest && (await signatureOf(second, peer, own.digest));
  return signature && holdsAt(second, BLOCK_BYTES - DIGEST_BYTES, signature) ? "signed" : "other";
}

function holdsAt(block: Uint8Array, at: number, bytes: Uint8Array): boolean {
  return bytes.every((byte, index) => block[at + index] === byte);
}

function randomBlock(): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(BLOCK_BYTES));
}

async function hmac(key: Uint8Array, data: Uint8Array): Promise<Uint8Array> {
  const secret = await crypto.subtle.importKey("raw", key.slice(), { name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
  return new Uint8Array(await crypto.subtle.sign("HMAC", secret, data.slice()));
}
