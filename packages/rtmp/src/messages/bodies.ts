// Parses and encodes the bodies of messages.
import { AmfError, encodeAll, type ReadOptions, type WriteOptions } from "@amfkit/amf";
import { AMF0_STRING, Amf0RunReader, checkLimits } from "@amfkit/amf/codec";
import { asBytes } from "@amfkit/bytes/core";
import { type Message, MessageType, type OutgoingMessage, unwritable } from "../message.ts";
import { decodeAggregate, encodeAggregate } from "./aggregate.ts";
import { type ControlBody, decodeControl, encodeControl } from "./control.ts";
import { FieldReader, FieldWriter } from "./fields.ts";
import { decodeSharedObject, encodeSharedObject, type SharedObjectBody } from "./shared-object.ts";

/** The parsed body of a message. An aggregate's `messages` have their times shifted to start at the aggregate's. */
export type MessageBody<Part = Message> =
  | ControlBody
  | {
      kind: "command" | "data";
      /**
       * True for type 17 or 15, whose body is a zero byte and then AMF0 in which every value but a primitive switches
       * to AMF3. A body without the zero byte is read too. Default false, for type 20 or 18.
       */
      amf3?: boolean;
      /**
       * A command has a name, a transaction number, an object or `null`, and arguments. Flex sends a call as type 17,
       * with the name `null` and a `RemotingMessage` as its argument. A data message has a name and arguments.
       */
      values: unknown[];
    }
  | SharedObjectBody
  | { kind: "aggregate"; messages: Part[] }
  | {
      /** Audio, video, or a type that this package does not know. */
      kind: "raw";
      type: number;
      data: Uint8Array;
    };

/** For each kind that holds AMF: its type, and the type of its AMF3 form. */
const AMF_TYPES = {
  command: [MessageType.COMMAND, MessageType.COMMAND_AMF3],
  data: [MessageType.DATA, MessageType.DATA_AMF3],
  sharedObject: [MessageType.SHARED_OBJECT, MessageType.SHARED_OBJECT_AMF3],
} as const;

/**
 * Parses a message's body. All values of a command or data message share one set of reference tables, and the limits in
 * `options` apply to the whole message.
 * @throws AmfError, with an offset in `data`, if the body is damaged or passes a limit.
 *
 * @example
 * ```ts
 * import { decodeMessage, MessageType } from "@amfkit/rtmp";
 *
 * const body = decodeMessage({ type: MessageType.SET_CHUNK_SIZE, data: Uint8Array.of(0, 0, 16, 0) });
 * if (body.kind === "setChunkSize") console.log(body.size); // => 4096
 * ```
 */
export function decodeMessage(message: OutgoingMessage, options: ReadOptions = {}): MessageBody {
  checkLimits(options);
  const { type } = message;
  const reader = new FieldReader(asBytes(message.data));
  const runs = new Amf0RunReader(options);
  if (type === MessageType.AGGREGATE)
    return { kind: "aggregate", messages: decodeAggregate(message, reader, runs.meter) };
  for (const kind of ["command", "data", "sharedObject"] as const) {
    const amf3 = type === AMF_TYPES[kind][1];
    if (!amf3 && type !== AMF_TYPES[kind][0]) continue;
    if (amf3) skipLeadingByte(type, reader);
    if (kind === "sharedObject") return { kind, amf3, ...decodeSharedObject(reader, runs) };
    return { kind, amf3, values: reader.amf((amf) => runs.values(amf)) };
  }
  return decodeControl(type, reader) ?? { kind: "raw", type, data: reader.bytes };
}

/** The "AMF3" types hold a zero and then AMF0, in which single values switch to AMF3 (Enhanced RTMP v2). */
function skipLeadingByte(type: number, reader: FieldReader): void {
  // A writer that leaves the zero out starts with its name.
  if (reader.bytes[0] === AMF0_STRING && type !== MessageType.SHARED_OBJECT_AMF3) return;
  const format = reader.uint("leading byte", 1);
  if (format !== 0)
    throw new AmfError("UNSUPPORTED_VERSION", `A message of type ${type} starts with ${format}, not 0`, { offset: 0 });
}

/**
 * Encodes a body as a message for the chunk encoder, on message stream 0. Spread the result to set other fields. An
 * aggregate gets the timestamp of its first message.
 * @throws AmfError `UNSUPPORTED_VALUE` for a field that is out of range, or a value that AMF cannot carry.
 *
 * @example
 * ```ts
 * import { encodeMessage } from "@amfkit/rtmp";
 *
 * const publish = { ...encodeMessage({ kind: "command", values: ["publish", 0, null, "camera", "live"] }), stream: 1 };
 * console.log(publish.type); // => 20
 * ```
 */
export function encodeMessage(body: MessageBody<OutgoingMessage>, options: WriteOptions = {}): OutgoingMessage {
  checkLimits(options);
  switch (body.kind) {
    case "raw":
      return { type: body.type, data: body.data };
    case "aggregate": {
      const timestamp = body.messages[0]?.timestamp ?? 0;
      return { type: MessageType.AGGREGATE, timestamp, data: encodeAggregate(body.messages) };
    }
    case "command":
    case "data":
    case "sharedObject": {
      const amf = { ...options, version: 0, sharedTables: true, switchToAmf3: body.amf3 } as const;
      const writer = new FieldWriter();
      if (body.amf3) writer.uint("leading byte", 1, 0);
      if (body.kind === "sharedObject") encodeSharedObject(writer, body, amf);
      else writer.raw(encodeAll(body.values, amf));
      return { type: AMF_TYPES[body.kind][body.amf3 ? 1 : 0], data: writer.toBytes() };
    }
    default: {
      const message = encodeControl(body);
      if (!message) throw unwritable(`No kind of message is called ${String(body.kind)}`);
      return message;
    }
  }
}
