// Published messages as bytes. Subscribers' copies differ only in `clientId`, so a message is encoded with a gap there:
// once when it is published, and once more for each other form in which subscribers want it.
import {
  AcknowledgeMessage,
  AmfError,
  type AsyncMessage,
  ClassRegistry,
  CommandMessage,
  CommandOperation,
  decode,
  ErrorMessage,
  encode,
  typed,
} from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import type { Dialect } from "../gateway/dialect.ts";
import { printable } from "../gateway/faults.ts";
import type { Bytes } from "../wire/body.ts";
import type { CodecOptions, WireOptions } from "../wire/encoding.ts";
import { addFrame, OPEN, type StreamEncoding } from "../wire/frames.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, MESSAGE_PACKAGE } from "../wire/messages.ts";
import { encodePart, valueIn } from "../wire/parts.ts";
import { encodeId, fillTemplate, makeTemplate, type Template } from "../wire/template.ts";
import type { Batch, StoredMessage } from "./broker.ts";
import { Cache } from "./cache.ts";

type Report = (error: unknown) => void;

const CACHED_BYTES = 16 * 1024 * 1024;
const BYTES_PER_PIECE = 128;
const NOTHING = /* @__PURE__ */ new Uint8Array(0);
/** Streamed AMFX uses references, since no streaming client is known to misread them. */
const AMFX: Dialect = { encoding: "amfx", options: {} };

export class DeliveryEncoder {
  readonly #codec: CodecOptions;
  readonly #templates = new Cache<Template>(CACHED_BYTES, (template, key) =>
    template.reduce((sum, piece) => sum + piece.length + BYTES_PER_PIECE, key.length),
  );

  constructor({ registry, maxDepth }: CodecOptions) {
    this.#codec = { registry, maxDepth };
  }

  /** The form that brokers keep: an AsyncMessage in AMF3, whose last byte is the null of its `clientId`. */
  store(fields: Omit<AsyncMessage, "clientId" | symbol>, options: WireOptions): Bytes {
    return encode(typed(`${MESSAGE_PACKAGE}AsyncMessage`, { ...fields, clientId: null }), {
      ...this.#codec,
      ...options,
    });
  }

  /** The first frame of a stream. */
  opening(streamId: string, encoding: StreamEncoding): Uint8Array[] {
    const output: Uint8Array[] = [];
    const message = new AcknowledgeMessage({ ...stamp(), correlationId: OPEN, body: streamId });
    addFrame(output, [this.#bare(message, encoding)]);
    return output;
  }

  /** A frame for each delivery and each notice. `ids` remembers the stream's encoded subscription ids. */
  frames({ deliveries, ended }: Batch, encoding: StreamEncoding, ids: Cache<Uint8Array>, report: Report): Uint8Array[] {
    const output: Uint8Array[] = [];
    for (const { subscription, message } of deliveries) {
      const template = encoding === "amf3" ? [message.bytes.subarray(0, -1), NOTHING] : this.#inAmfx(message, report);
      addFrame(output, fillTemplate(template, [ids.get(subscription, () => encodeId(subscription, encoding))]));
    }
    for (const subscription of ended) addFrame(output, [this.#bare(notice(subscription), encoding)]);
    return output;
  }

  /**
   * Encodes the value of a poll's reply. Its reference tables span all its messages, so the cache holds whole replies,
   * which subscribers who poll the same messages share.
   */
  reply({ deliveries, ended }: Batch, headers: Fields, dialect: Dialect, report: Report): Uint8Array[] {
    const key = JSON.stringify([dialect, headers, ended.length, deliveries.map(({ message }) => message.key)]);
    const ids = [...deliveries.map(({ subscription }) => subscription), ...ended];
    const wrap = (body: AsyncMessage[]): Bytes =>
      this.#encode(new CommandMessage({ ...stamp(), operation: CommandOperation.clientSync, headers, body }), dialect);
    const template = this.#templates.get(key, () =>
      makeTemplate(ids.length, dialect.encoding, (standIns) => {
        const copyFor = (id: string, index: number) => (): AsyncMessage =>
          index < deliveries.length ? this.#copy(deliveries[index].message, id) : notice(id);
        return encodeCopies(standIns, standIns.map(copyFor), wrap, report);
      }),
    );
    const encodedIds = new Map([...new Set(ids)].map((id) => [id, encodeId(id, dialect.encoding)]));
    return fillTemplate(
      template,
      ids.map((id) => encodedIds.get(id) as Uint8Array),
    );
  }

  #inAmfx(message: StoredMessage, report: Report): Template {
    const alone = ([copy]: AsyncMessage[]): Bytes => this.#encode(copy, AMFX);
    return this.#templates.get(message.key, () =>
      makeTemplate(1, "amfx", (standIns) =>
        encodeCopies(standIns, [() => this.#copy(message, standIns[0])], alone, report),
      ),
    );
  }

  /**
   * Decodes without the application's classes, which ran when the message was published, unless an externalizable
   * needs its own. No memory limit applies: the message passed the limits then, and a batch is small.
   */
  #copy({ bytes }: StoredMessage, clientId: string): AsyncMessage {
    const read = (registry: ClassRegistry | undefined): AsyncMessage =>
      Object.assign(decode(bytes, { ...this.#codec, registry }) as AsyncMessage, { clientId });
    try {
      return read(new ClassRegistry());
    } catch {
      return read(this.#codec.registry);
    }
  }

  #bare(message: AsyncMessage, encoding: StreamEncoding): Bytes {
    return encoding === "amf3" ? encode(message) : this.#encode(message, AMFX);
  }

  #encode(value: AsyncMessage, { encoding, options }: Dialect): Bytes {
    const part = encodePart({ target: "/onResult", response: "", value }, encoding, { ...this.#codec, ...options });
    return valueIn(part, encoding);
  }
}

/**
 * Encodes a batch. A message that the subscriber's encoding cannot carry is replaced by a fault, and the rest are sent.
 */
function encodeCopies(
  ids: string[],
  makers: (() => AsyncMessage)[],
  write: (copies: AsyncMessage[]) => Bytes,
  report: Report,
): Bytes {
  try {
    return write(makers.map((make) => make()));
  } catch {
    return write(makers.map((make, index) => checked(ids[index], make, write, report)));
  }
}

function checked(
  clientId: string,
  make: () => AsyncMessage,
  write: (copies: AsyncMessage[]) => Bytes,
  report: Report,
): AsyncMessage {
  try {
    const copy = make();
    write([copy]);
    return copy;
  } catch (error) {
    report(error);
    const reason = error instanceof AmfError && error.code !== "CLASS_FAILED" ? `: ${printable(error.message)}` : ".";
    const { faultCode, faultString } = new RemotingFault(`A message was published that cannot be sent${reason}`);
    return new ErrorMessage({ ...stamp(), clientId, faultCode, faultString });
  }
}

function notice(clientId: string): CommandMessage {
  return new CommandMessage({ ...stamp(), operation: CommandOperation.subscriptionInvalidate, clientId });
}

function stamp(): { messageId: string; timestamp: number } {
  return { messageId: newId(), timestamp: Date.now() };
}
