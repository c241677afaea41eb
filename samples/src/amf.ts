import {
  ArrayCollection,
  EcmaArray,
  encode,
  encodeAll,
  encodePacket,
  encodeSol,
  ObjectProxy,
  ObjectVector,
  RemotingMessage,
  typed,
  Xml,
  XmlDocument,
} from "@amfkit/amf";

/** A saved game with typed objects, a date, a vector, a dictionary and an object that is shared. */
export function sampleSave(version: 0 | 3 = 3): Uint8Array {
  const item = (name: string, weight: number): object => typed("game.Item", { name, weight });
  const lantern = item("Lantern", 1.5);
  const player = typed("game.Player", {
    name: "Wren",
    level: 12,
    coins: 340,
    items: [lantern, item("Rope", 3), item("Crème brûlée", 0.2)],
    equipped: lantern,
  });
  const data = {
    player,
    savedAt: new Date("2011-10-19T13:25:08Z"),
    settings: { music: true, volume: 0.8, language: "日本語" },
    bestTimes: Float64Array.of(61.5, 74.25, 90),
    visited: new Map([
      ["harbour", 3],
      ["lighthouse", 1],
    ]),
  };
  return encodeSol({ name: "lighthouse", version, data });
}

/** One value of every type, with a cycle. */
export function sampleValue(version: 0 | 3 = 3): Uint8Array {
  const value: Record<string, unknown> = {
    primitives: [undefined, null, true, false, 7, -268435456, 2.5, Number.NaN, "", "é😀", "é😀"],
    date: new Date(0),
    xml: [new Xml("<a/>"), new XmlDocument("<b>text</b>")],
    bytes: Uint8Array.of(0, 15, 171),
    vectors: [Int32Array.of(-1), Uint32Array.of(1), Float64Array.of(0.5), ObjectVector.from(["a"])],
    mixed: new EcmaArray({ 0: "first", 5: "sixth", name: "named" }),
    dictionary: new Map<unknown, unknown>([[{ key: 1 }, "object key"]]),
    points: [typed("geo.Point", { x: 1, y: 2 }), typed("geo.Point", { x: 3, y: 4 })],
    flex: [ArrayCollection.from([1, 2]), new ObjectProxy({ proxied: true })],
  };
  value.self = value;
  return encode(value, { version });
}

/** A Flex client's call of `orders.find`, with a credentials header. */
export function samplePacket(version: 0 | 3 = 3): Uint8Array {
  const call = new RemotingMessage({
    destination: "orders",
    operation: "find",
    body: [{ status: "open", since: new Date("2012-03-01T00:00:00Z") }, 20],
    messageId: "00112233-4455-6677-8899-AABBCCDDEEFF",
    headers: { DSEndpoint: "my-amf" },
  });
  return encodePacket({
    version,
    headers: [{ name: "Credentials", mustUnderstand: false, value: { userid: "demo", password: "demo" } }],
    messages: [{ target: "null", response: "/1", value: [call] }],
  });
}

/** An RTMP `connect` command: three consecutive AMF0 values. */
export function sampleCommand(): Uint8Array {
  const properties = { app: "live", tcUrl: "rtmp://localhost/live", fpad: false, audioCodecs: 3575 };
  return encodeAll(["connect", 1, properties], { version: 0 });
}
