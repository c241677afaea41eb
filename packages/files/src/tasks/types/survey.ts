// From files to the places whose types are wanted: a save's data, a method's arguments and result, a bare value.
import { AbstractMessage, type Packet, type Sol } from "@amfkit/amf";
import type { Decoded } from "../../core/codec.ts";
import { type Group, leavesOf } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import type { Fields } from "../../formats/amf/flex-message.ts";
import { gapFor, readPart, warnOfGap } from "../../formats/container/parts.ts";
import { counted } from "../../text/spellings.ts";
import type { OpenedFile } from "../open-file.ts";
import { type Call, pairAcrossFiles, pairInExchange, type Reply, trafficOf } from "./calls.ts";
import {
  type ArgumentList,
  type Bodies,
  declarationsOf,
  type Method,
  type Root,
  type Service,
} from "./declarations.ts";
import { inComment } from "./names.ts";
import { Shapes, Slot } from "./shapes.ts";

/** Saves that are taken to be of one kind. */
interface SaveKind {
  stem: string;
  names: Set<string>;
  entries: Set<string>;
  slot: Slot;
}

const MOST_NAMES_SHOWN = 5;
/** The headers that Flex itself puts on a message. */
const FLEX_HEADER = /^DS[A-Z]/;

/** Takes samples from any number of files, and then writes the declarations that fit them all. */
export class TypeSurvey {
  readonly #options: FileOptions;
  readonly #shapes: Shapes;
  readonly #saves: SaveKind[] = [];
  readonly #roots = new Map<string, Root>();
  readonly #services = new Map<string, Service>();
  readonly #bodies: Bodies = new Map();
  /** Calls and replies from separate files, which have not been paired yet. */
  readonly #loose: (Call | Reply)[] = [];

  constructor(options: FileOptions = {}) {
    this.#options = options;
    this.#shapes = new Shapes(options);
  }

  /**
   * Adds a file's samples. Returns false if its format holds no AMF values. `options` are those that it was opened
   * with.
   */
  add({ reader, content, bytes }: OpenedFile, options: FileOptions = this.#options): boolean {
    if (content.parts) this.#addContainer(content.parts(), options);
    else if (reader.codec) this.#addDecoded(reader.codec.decode(bytes, options), this.#loose);
    else if (content.bodies) for (const values of content.bodies()) this.#addBody(values);
    else return false;
    return true;
  }

  /** The text of a TypeScript module. No file can be added after this. */
  finish(): Iterable<string> {
    const pairs = pairAcrossFiles(this.#loose);
    this.#reportPairing(pairs);
    this.#addTraffic(this.#loose.splice(0), pairs);
    const saves = this.#saves.map((kind) => rootOfSaves(kind, this.#saves.length));
    const roots = [...saves, ...this.#roots.values()];
    return declarationsOf(roots, [...this.#services.values()], this.#bodies, this.#shapes.classes, this.#options);
  }

  #addContainer(root: Group, options: FileOptions): void {
    const exchanges = new Map<Group, (Call | Reply)[]>();
    for (const [path, leaf, holder] of leavesOf(root)) {
      const traffic = exchanges.get(holder) ?? [];
      exchanges.set(holder, traffic);
      try {
        if (leaf.kind === "gap") warnOfGap(leaf, path, options);
        else {
          const part = readPart(leaf, path, options);
          this.#addDecoded(part.codec.decode(leaf.bytes, part.options), traffic);
        }
      } catch (error) {
        warnOfGap(gapFor(error), path, options);
      }
    }
    for (const [holder, traffic] of exchanges) this.#addTraffic(traffic, pairInExchange(traffic), holder.text);
  }

  #addDecoded(decoded: Decoded, traffic: (Call | Reply)[]): void {
    if ("sol" in decoded) this.#addSave(decoded.sol);
    else if ("packet" in decoded) this.#addPacket(decoded.packet, traffic);
    else for (const value of decoded.values) this.#addTo("Value", "A value on its own.", value);
    this.#shapes.release();
  }

  /** Commands and script tags are of one kind if they have the same name. */
  #addBody(values: unknown[]): void {
    const name = typeof values[0] === "string" ? values[0] : undefined;
    const body = this.#bodies.get(name) ?? { calls: 0, args: [] };
    this.#bodies.set(name, body);
    this.#addArguments(body, name === undefined ? values : values.slice(1));
    this.#shapes.release();
  }

  #addArguments(list: ArgumentList, values: unknown[]): void {
    list.calls++;
    for (const [index, value] of values.entries()) {
      list.args[index] ??= new Slot();
      this.#shapes.add(list.args[index], value);
    }
  }

  /** Saves are of one kind if only digits tell their names apart, or if they share half of their entries. */
  #addSave({ name, data }: Sol): void {
    const stem = name.replace(/\d+/g, "");
    const keys = Object.keys(data);
    const isAlike = ({ entries }: SaveKind): boolean =>
      keys.filter((key) => entries.has(key)).length * 2 >= Math.max(keys.length, entries.size);
    let kind = this.#saves.find((each) => each.stem === stem) ?? this.#saves.find(isAlike);
    if (!kind) {
      kind = { stem, names: new Set(), entries: new Set(), slot: new Slot() };
      this.#saves.push(kind);
    }
    kind.names.add(name);
    for (const key of keys) kind.entries.add(key);
    this.#shapes.add(kind.slot, data);
  }

  #addPacket({ headers, messages }: Packet, traffic: (Call | Reply)[]): void {
    for (const { name, value } of headers)
      this.#addTo(`${name} header`, `The packet header ${inComment(name)}.`, value);
    for (const message of messages) traffic.push(trafficOf(message));
  }

  /** `lostCall` is what is known of a request that cannot be read. */
  #addTraffic(traffic: (Call | Reply)[], pairs: Map<Reply, Call>, lostCall?: string): void {
    for (const each of traffic) {
      if (each.message) this.#addHeadersOf(each.message);
      if (each.kind === "call") this.#addCall(each);
      else this.#addReply(each, pairs.get(each), lostCall);
    }
  }

  #addCall({ method: called, message, body }: Call): void {
    if (!called) {
      if (message && !("operation" in message)) this.#addPublished(message.destination, body);
      return;
    }
    this.#addArguments(this.#methodFor(called), called.args);
  }

  #addReply({ outcome, value, message }: Reply, call: Call | undefined, lostCall: string | undefined): void {
    if (outcome === "fault") this.#addTo("Fault", "What a call that failed was answered with.", value);
    else if (outcome === "other") this.#addDelivered(value);
    else if (call?.method) this.#shapes.add(this.#methodFor(call.method).result, value);
    else if (message && (value === null || value === undefined)) return;
    else if (call || !lostCall) this.#addTo("Result", "A result whose call is not known.", value);
    else {
      const name = lostCall.includes("/") ? "" : lostCall;
      this.#addTo(`${name} result`, `The result of ${inComment(lostCall)}, whose request cannot be read.`, value);
    }
  }

  /** A poll is answered with a list of the messages that were published. */
  #addDelivered(value: unknown): void {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item instanceof AbstractMessage) {
        this.#addHeadersOf({ ...item });
        this.#addPublished(item.destination, item.body);
      } else if (item !== null && item !== undefined) this.#addTo("Status", "What else the server sent.", item);
    }
  }

  #addPublished(destination: unknown, body: unknown): void {
    const name = typeof destination === "string" ? destination : "";
    this.#addTo(`${name} message`, `The body of a message for the destination ${inComment(name)}.`, body);
  }

  #addHeadersOf({ headers }: Fields): void {
    const own = Object.entries(headers ?? {}).filter(([name]) => !FLEX_HEADER.test(name));
    if (own.length > 0) this.#addTo("Message headers", "The application's own headers.", Object.fromEntries(own));
  }

  #methodFor({ address, operation }: NonNullable<Call["method"]>): Method {
    const key = JSON.stringify([address.style, address.destination, address.source]);
    const service = this.#services.get(key) ?? { address, methods: new Map<string, Method>() };
    this.#services.set(key, service);
    const method = service.methods.get(operation) ?? { calls: 0, args: [], result: new Slot() };
    service.methods.set(operation, method);
    return method;
  }

  #addTo(name: string, comment: string, value: unknown): void {
    const root = this.#roots.get(comment) ?? { name, comment, slot: new Slot() };
    this.#roots.set(comment, root);
    this.#shapes.add(root.slot, value);
  }

  #reportPairing(pairs: Map<Reply, Call>): void {
    const results = this.#loose.filter((each) => each.kind === "reply").filter(({ outcome }) => outcome === "result");
    const guessed = results.filter((reply) => pairs.get(reply)?.method && pairs.get(reply)?.id !== (reply.id ?? null));
    if (guessed.length > 0) {
      const message = `${counted(guessed.length, "result")} had no message id, and went to the call of the same number (/1, /2, ...).`;
      this.#options.onWarning?.({ code: "GUESSED", message });
    }
    const unpaired = results.filter((reply) => !pairs.has(reply));
    if (unpaired.length > 0 && this.#loose.some((each) => each.kind === "call" && each.method)) {
      const message = `No call was found for ${counted(unpaired.length, "result")}. Name each request's file just before its reply's.`;
      this.#options.onWarning?.({ code: "UNPAIRED", message });
    }
  }
}

function rootOfSaves({ stem, names, slot }: SaveKind, kinds: number): Root {
  const shown = [...names].slice(0, MOST_NAMES_SHOWN).map(inComment);
  if (names.size > shown.length) shown.push("...");
  const comment = `The data of the save${names.size > 1 ? "s" : ""} ${shown.join(", ")}, for decodeSol<T>().`;
  return { name: kinds === 1 ? "SaveData" : `${stem} save`, comment, slot };
}
