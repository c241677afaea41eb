// Protocol and user control messages (Adobe's RTMP specification 1.0, sections 5.4 and 7.1.7).
import { MessageType } from "../message.ts";
import { type FieldReader, FieldWriter } from "./fields.ts";

/** The values of a user control message's `event`. */
export const UserControlEvent = {
  STREAM_BEGIN: 0,
  STREAM_EOF: 1,
  STREAM_DRY: 2,
  SET_BUFFER_LENGTH: 3,
  STREAM_IS_RECORDED: 4,
  PING_REQUEST: 6,
  PING_RESPONSE: 7,
} as const;

/** The body of a message of types 1 to 6. */
export type ControlBody =
  | { kind: "setChunkSize"; size: number }
  | { kind: "abort"; chunkStream: number }
  | { kind: "acknowledgement"; received: number }
  | { kind: "windowSize"; size: number }
  | {
      kind: "peerBandwidth";
      size: number;
      /** 0 is hard, 1 soft and 2 dynamic. */
      limit: number;
    }
  | {
      kind: "userControl";
      /** See {@link UserControlEvent}. */
      event: number;
      /** The message stream that the event is about, for events 0 to 4. */
      stream?: number;
      /** The buffer length in milliseconds, for event 3. */
      bufferLength?: number;
      /** The ping's timestamp, for events 6 and 7. */
      time?: number;
      /** Any remaining bytes, such as the whole payload of an unknown event. */
      data?: Uint8Array;
    };

/** Each field's name, and its size in bytes. */
type Fields = Readonly<Record<string, number>>;

const LAYOUTS: readonly { kind: ControlBody["kind"]; type: number; fields: Fields }[] = [
  { kind: "setChunkSize", type: MessageType.SET_CHUNK_SIZE, fields: { size: 4 } },
  { kind: "abort", type: MessageType.ABORT, fields: { chunkStream: 4 } },
  { kind: "acknowledgement", type: MessageType.ACKNOWLEDGEMENT, fields: { received: 4 } },
  { kind: "userControl", type: MessageType.USER_CONTROL, fields: { event: 2 } },
  { kind: "windowSize", type: MessageType.WINDOW_SIZE, fields: { size: 4 } },
  { kind: "peerBandwidth", type: MessageType.PEER_BANDWIDTH, fields: { size: 4, limit: 1 } },
];

function fieldsOfEvent(event: number): Fields {
  if (event === UserControlEvent.SET_BUFFER_LENGTH) return { stream: 4, bufferLength: 4 };
  if (event <= UserControlEvent.STREAM_IS_RECORDED) return { stream: 4 };
  return event === UserControlEvent.PING_REQUEST || event === UserControlEvent.PING_RESPONSE ? { time: 4 } : {};
}

/** `undefined` if the type is not a control message's. */
export function decodeControl(type: number, reader: FieldReader): ControlBody | undefined {
  const layout = LAYOUTS.find((each) => each.type === type);
  if (!layout) return undefined;
  const read = (fields: Fields): object =>
    Object.fromEntries(Object.entries(fields).map(([name, size]) => [name, reader.uint(name, size)]));
  const body = { kind: layout.kind, ...read(layout.fields) } as ControlBody;
  if (body.kind !== "userControl") return body;
  return { ...body, ...read(fieldsOfEvent(body.event)), ...(reader.remaining > 0 && { data: reader.raw("data") }) };
}

/** `undefined` if the kind is not a control message's. */
export function encodeControl(body: ControlBody): { type: number; data: Uint8Array<ArrayBuffer> } | undefined {
  const layout = LAYOUTS.find(({ kind }) => kind === body.kind);
  if (!layout) return undefined;
  const writer = new FieldWriter();
  const fields = { ...layout.fields, ...(body.kind === "userControl" && fieldsOfEvent(body.event)) };
  for (const [name, size] of Object.entries(fields)) writer.uint(name, size, Reflect.get(body, name));
  if (body.kind === "userControl" && body.data) writer.raw(body.data);
  return { type: layout.type, data: writer.toBytes() };
}
