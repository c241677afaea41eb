// The ids that a server gives out inside its packets, and that a client repeats: Flex's DSId and clientId, and the
// value of a RequestPersistentHeader. A recorded request gets the new server's, and keeps every other byte.

import type { Packet } from "@amfkit/amf";
import { deleteAt, type PathStep, replaceAt, resolvePath } from "@amfkit/amf/document";
import { concatBytes } from "@amfkit/bytes/core";
import type { Content } from "../../core/format.ts";
import type { Part } from "../../core/members.ts";
import { quietly } from "../../core/options.ts";
import { type Fields, flexMessageIn } from "../../formats/amf/flex-message.ts";
import { readPart } from "../../formats/container/parts.ts";
import type { ReadPacket } from "./recording.ts";

/** Only an id in this form can be packed into a small message's 16 bytes. */
const PACKABLE_ID = /^[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}$/;

export class Ids {
  /** Maps a kind of id and its recorded value to the new server's value. */
  readonly #known = new Map<string, string>();

  /** Learns which new id replaces which recorded id, from the recorded and the new reply to one message. */
  learn(call: Fields | undefined, recorded: Fields | undefined, replayed: Fields | undefined): void {
    this.#note("DSId", flexIdOf(recorded) ?? flexIdOf(call), flexIdOf(replayed));
    // A client that has a clientId keeps it, whatever a later reply says.
    if (!call?.clientId) this.#note("clientId", recorded?.clientId, replayed?.clientId);
  }

  learnHeaders(recorded: Packet | undefined, replayed: Packet | undefined): void {
    const now = persistentHeadersOf(replayed);
    for (const [name, data] of persistentHeadersOf(recorded)) this.#note(`header ${name}`, data, now.get(name));
  }

  /** The bytes of `request`, with the new server's ids. */
  translate(part: Part, request: ReadPacket): Uint8Array {
    const options = quietly(request.options);
    let { bytes } = part;
    for (const [path, id] of this.#changesTo(request.packet)) {
      const place = (readPart({ ...part, bytes }, [], options).content as Required<Content>).placeOf(path, "change");
      const document = place.document();
      const packedPath = [...place.path.slice(0, -1), "clientIdBytes"];
      const isPacked = path.at(-1) === "clientId" && resolvePath(document, packedPath).rest.length === 0;
      if (isPacked && PACKABLE_ID.test(id)) {
        replaceAt(document, packedPath, { $bytes: id.replaceAll("-", "") }, options);
      } else {
        if (isPacked) deleteAt(document, packedPath, options);
        replaceAt(document, place.path, id, options);
      }
      bytes = concatBytes([...place.write(document)]);
    }
    return bytes;
  }

  *#changesTo({ headers, messages }: Packet): Generator<[PathStep[], string]> {
    for (const [index, { name, value }] of headers.entries()) {
      const data = typeof value === "string" && this.#known.get(`header ${name} ${value}`);
      if (data) yield [["headers", index, "value"], data];
    }
    for (const [index, { value }] of messages.entries()) {
      const message = flexMessageIn(value);
      const path = ["messages", index, "value", ...(message === value ? [] : [0])];
      const flexId = flexIdOf(message);
      if (flexId) yield [[...path, "headers", "DSId"], this.#newFlexId(flexId)];
      const clientId = typeof message?.clientId === "string" && this.#known.get(`clientId ${message.clientId}`);
      if (clientId && clientId !== message?.clientId) yield [[...path, "clientId"], clientId];
    }
  }

  /** A DSId from before the recording may still be a real user's, so a made-up one takes its place. */
  #newFlexId(recorded: string): string {
    const id = this.#known.get(`DSId ${recorded}`) ?? crypto.randomUUID().toUpperCase();
    this.#note("DSId", recorded, id);
    return id;
  }

  #note(kind: string, recorded: unknown, replayed: unknown): void {
    if (typeof recorded === "string" && typeof replayed === "string") this.#known.set(`${kind} ${recorded}`, replayed);
  }
}

/** A message's DSId. A client that has none yet sends "nil". */
export function flexIdOf(message: Fields | undefined): string | undefined {
  const id = (message?.headers as Fields | null | undefined)?.DSId;
  return typeof id === "string" && id !== "nil" && id !== "" ? id : undefined;
}

function persistentHeadersOf(reply: Packet | undefined): Map<unknown, unknown> {
  const headers = reply?.headers.filter(({ name }) => name === "RequestPersistentHeader") ?? [];
  return new Map(headers.map(({ value }) => [Object(value).name, Object(value).data]));
}
