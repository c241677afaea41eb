// Shared objects. Adobe's specification gives only the event numbers (section 7.1.3). The bytes are as Red5 reads and
// writes them, and no capture of a real peer has confirmed them.
import { type EncodeOptions, encodeAll } from "@amfkit/amf";
import { type Amf0RunReader, Cost } from "@amfkit/amf/codec";
import { unwritable } from "../message.ts";
import { FieldReader, FieldWriter } from "./fields.ts";

const PERSISTENT = 2;

/** An event of a shared object. Each value in `entries` has its own reference tables. */
export type SharedObjectEvent =
  | { kind: "use" | "release" | "clear" | "useSuccess" }
  | { kind: "requestChange" | "change"; entries: [key: string, value: unknown][] }
  | { kind: "success" | "remove" | "requestRemove"; key: string }
  | {
      kind: "send";
      /** The handler's name, then its arguments. */
      values: unknown[];
    }
  | { kind: "status"; code: string; level: string }
  | { kind: "unknown"; type: number; data: Uint8Array };

/** The body of a message of type 19 or 16. */
export interface SharedObjectBody {
  kind: "sharedObject";
  /** True for message type 16, where objects are written as AMF3. Default false. */
  amf3?: boolean;
  /** The object's name. */
  name: string;
  /** The object's version, which the server increments with each change. */
  version: number;
  /** Whether the server stores the object. */
  persistent: boolean;
  /** The flags besides `persistent`, such as 16 or 32, whose meaning is not published. Default 0. */
  otherFlags?: number;
  /** The four bytes after the flags, as a number. Default 0. */
  reserved?: number;
  /** The events, in the order in which they apply. */
  events: SharedObjectEvent[];
}

/** The event kinds in the order of their numbers, which start at 1. */
const EVENTS = [
  "use",
  "release",
  "requestChange",
  "change",
  "success",
  "send",
  "status",
  "clear",
  "remove",
  "requestRemove",
  "useSuccess",
] as const;

export function decodeSharedObject(reader: FieldReader, runs: Amf0RunReader): Omit<SharedObjectBody, "kind" | "amf3"> {
  const name = reader.text("name");
  const version = reader.uint("version", 4);
  const flags = reader.uint("flags", 4);
  const persistent = (flags & PERSISTENT) !== 0;
  const otherFlags = (flags & ~PERSISTENT) >>> 0;
  const reserved = reader.uint("flags", 4);
  const events: SharedObjectEvent[] = [];
  while (reader.remaining > 0) {
    runs.meter.countObject(Cost.BYTES);
    const type = reader.uint("event", 1);
    const { length } = reader.raw("event", reader.uint("event", 4));
    events.push(decodeEvent(type, new FieldReader(reader.bytes, reader.position - length, reader.position), runs));
  }
  return {
    name,
    version,
    persistent,
    ...(otherFlags > 0 && { otherFlags }),
    ...(reserved > 0 && { reserved }),
    events,
  };
}

function decodeEvent(type: number, reader: FieldReader, runs: Amf0RunReader): SharedObjectEvent {
  const kind: (typeof EVENTS)[number] | undefined = EVENTS[type - 1];
  switch (kind) {
    case undefined:
      return { kind: "unknown", type, data: reader.raw("event") };
    case "requestChange":
    case "change":
      return { kind, entries: reader.amf((amf) => runs.entries(amf)) };
    case "success":
    case "remove":
    case "requestRemove":
      return { kind, key: reader.text("key") };
    case "send":
      return { kind, values: reader.amf((amf) => runs.values(amf)) };
    case "status":
      return { kind, code: reader.text("code"), level: reader.text("level") };
    default:
      return { kind };
  }
}

export function encodeSharedObject(writer: FieldWriter, body: SharedObjectBody, options: EncodeOptions): void {
  writer.text("name", body.name).uint("version", 4, body.version);
  const { persistent, otherFlags = 0, reserved = 0 } = body;
  // Arithmetic, unlike `|`, leaves a value that is no 32-bit number for the writer to refuse.
  writer.uint("flags", 4, otherFlags - (otherFlags & PERSISTENT) + (persistent ? PERSISTENT : 0));
  writer.uint("reserved bytes", 4, reserved);
  for (const event of body.events) {
    const type = event.kind === "unknown" ? event.type : EVENTS.indexOf(event.kind) + 1;
    if (type === 0 && event.kind !== "unknown") throw unwritable(`No shared object event is called ${event.kind}`);
    const data = encodeEvent(event, options).toBytes();
    writer.uint("event type", 1, type).uint("length of the event", 4, data.length).raw(data);
  }
}

function encodeEvent(event: SharedObjectEvent, options: EncodeOptions): FieldWriter {
  const writer = new FieldWriter();
  switch (event.kind) {
    case "unknown":
      return writer.raw(event.data);
    case "requestChange":
    case "change":
      for (const [key, value] of event.entries) writer.text("key", key).raw(encodeAll([value], options));
      return writer;
    case "success":
    case "remove":
    case "requestRemove":
      return writer.text("key", event.key);
    case "send":
      return writer.raw(encodeAll(event.values, options));
    case "status":
      return writer.text("code", event.code).text("level", event.level);
    default:
      return writer;
  }
}
