// The message types of DPT protocol 4, as the vendor's Wireshark dissector lists them.

/**
 * The type byte of each Classic message. Each member's comment lists the type's fixed headers. The loads, the deltas,
 * `FETCH_REPLY` and the three `COMMAND` types have a body, and the others have none.
 *
 * A fragment's type is that of a message with a body, plus 64. Its fixed headers are topic, set id and part. The first
 * fragment's total size and further headers appear as user headers.
 *
 * A message of any other type, including those of the later Unified protocol, is kept whole as a body.
 */
export const MessageType = {
  /** Topic. */
  TOPIC_LOAD: 20,
  /** Topic. */
  DELTA: 21,
  /** Topic set. */
  SUBSCRIBE: 22,
  /** Topic set. */
  UNSUBSCRIBE: 23,
  /** Timestamp in milliseconds, and optionally the queue size. */
  PING_SERVER: 24,
  /** Timestamp, which is echoed back. */
  PING_CLIENT: 25,
  /** User, password. */
  CREDENTIALS: 26,
  /** User, password. */
  CREDENTIALS_REJECTED: 27,
  /** No headers. */
  ABORT: 28,
  /** No headers. */
  CLOSE: 29,
  /** Topic, ack id. */
  TOPIC_LOAD_ACK: 30,
  /** Topic, ack id. */
  DELTA_ACK: 31,
  /** Ack id. */
  ACK: 32,
  /** Topic. */
  FETCH: 33,
  /** Topic. */
  FETCH_REPLY: 34,
  /** Topic, status. */
  TOPIC_STATUS: 35,
  /** Topic, command. */
  COMMAND: 36,
  /** Topic, category, topic type. */
  COMMAND_LOAD: 40,
  /** Topic, notification type. */
  COMMAND_NOTIFICATION: 41,
} as const;

type TypeName = keyof typeof MessageType;

/** What a type byte says about the rest of its frame. */
export interface Layout {
  name: string;
  /** Data messages have a body and control messages have none. An unknown type is kept whole, as a body. */
  kind: "data" | "control" | "unknown";
  /** The names of the fixed headers. A type with none has no header section at all. */
  headers: readonly string[];
  /** How many of the fixed headers must be present. */
  required: number;
}

const FRAGMENT_BIT = 0x40;
const FRAGMENT_HEADERS = ["topic", "setId", "part"];

const SHAPES: Record<TypeName, [kind: Layout["kind"], headers: string[], required?: number]> = {
  TOPIC_LOAD: ["data", ["topic"]],
  DELTA: ["data", ["topic"]],
  SUBSCRIBE: ["control", ["topicSet"]],
  UNSUBSCRIBE: ["control", ["topicSet"]],
  PING_SERVER: ["control", ["timestamp", "queueSize"], 1],
  PING_CLIENT: ["control", ["timestamp"]],
  CREDENTIALS: ["control", ["user", "password"]],
  CREDENTIALS_REJECTED: ["control", ["user", "password"]],
  ABORT: ["control", []],
  CLOSE: ["control", []],
  TOPIC_LOAD_ACK: ["data", ["topic", "ackId"]],
  DELTA_ACK: ["data", ["topic", "ackId"]],
  ACK: ["control", ["ackId"]],
  FETCH: ["control", ["topic"]],
  FETCH_REPLY: ["data", ["topic"]],
  TOPIC_STATUS: ["control", ["topic", "status"]],
  COMMAND: ["data", ["topic", "command"]],
  COMMAND_LOAD: ["data", ["topic", "category", "topicType"]],
  COMMAND_NOTIFICATION: ["data", ["topic", "notificationType"]],
};

let layouts: Layout[] | undefined;

export function layoutOf(type: number): Layout {
  layouts ??= allLayouts();
  return layouts[type];
}

function allLayouts(): Layout[] {
  const all = Array.from(
    { length: 256 },
    (_, type): Layout => ({ name: `TYPE_${type}`, kind: "unknown", headers: [], required: 0 }),
  );
  for (const name of Object.keys(SHAPES) as TypeName[]) {
    const [kind, headers, required = headers.length] = SHAPES[name];
    all[MessageType[name]] = { name, kind, headers: Object.freeze(headers), required };
    if (kind !== "data") continue;
    all[MessageType[name] | FRAGMENT_BIT] = {
      name: `${name}_FRAGMENT`,
      kind,
      headers: Object.freeze(FRAGMENT_HEADERS),
      required: FRAGMENT_HEADERS.length,
    };
  }
  return all;
}

/** Returns the variant of a load or delta type with or without an ack id. Other types are returned unchanged. */
export function ackVariantOf(type: number, { ack }: { ack: boolean }): number {
  const { TOPIC_LOAD, TOPIC_LOAD_ACK, DELTA, DELTA_ACK } = MessageType;
  if (type === TOPIC_LOAD || type === TOPIC_LOAD_ACK) return ack ? TOPIC_LOAD_ACK : TOPIC_LOAD;
  if (type === DELTA || type === DELTA_ACK) return ack ? DELTA_ACK : DELTA;
  return type;
}
