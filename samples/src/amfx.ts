// AMFX documents, as a Flex client, an Ext JS client and a server would write them.
import {
  AcknowledgeMessage,
  ArrayCollection,
  EcmaArray,
  ObjectProxy,
  type Packet,
  RemotingMessage,
  typed,
  Xml,
} from "@amfkit/amf";
import { encodeAmfx, XmlEncoder } from "@amfkit/amfx";
import { encodeText, encodeUtf8 } from "@amfkit/bytes/core";

const CALL_ID = "00000001-7A3C-4E19-9B52-6D0F1C84E2A7";
const PLACED = Date.UTC(2012, 5, 30, 12);

function packetOf(target: string, value: unknown, headers: Packet["headers"] = []): Packet {
  return { version: 3, headers, messages: [{ target, response: "", value }] };
}

function orderCall(): RemotingMessage {
  const body = ["Müller & Söhne", { since: new Date(PLACED), limit: 20 }];
  return new RemotingMessage({ destination: "orders", operation: "find", messageId: CALL_ID, body });
}

/** A Flex call. */
export function amfxRequest(): Uint8Array {
  return encodeUtf8(encodeAmfx(packetOf("", orderCall())));
}

/** Its reply: a header, and a collection of typed objects. */
export function amfxResponse(): Uint8Array {
  const customer = typed("com.example.Customer", { name: "Müller & Söhne", vip: true });
  const orders = [1041, 1042].map((id) => typed("com.example.Order", { id, customer, placed: new Date(PLACED) }));
  const reply = new AcknowledgeMessage({
    correlationId: CALL_ID,
    timestamp: PLACED,
    body: ArrayCollection.from(orders),
  });
  const header = { name: "AppendToGatewayUrl", mustUnderstand: true, value: ";jsessionid=sample" };
  return encodeUtf8(encodeAmfx(packetOf("/onResult", reply, [header])));
}

/** Every element of the grammar, the three kinds of reference, and a cycle. */
export function amfxEveryType(): Uint8Array {
  const owner: Record<string, unknown> = { name: "Ada" };
  owner.self = owner;
  const value = {
    constants: [null, undefined, true, false],
    numbers: [0, -268435456, 1.5, -0, Number.NaN, Infinity],
    text: ["", "a < b & c ]]> d", "line\r\nend", "😀", "Ada"],
    date: new Date(PLACED),
    bytes: Uint8Array.of(0, 15, 171),
    xml: new Xml('<note lang="en">hi</note>'),
    mixed: new EcmaArray({ 0: "first", colour: "red" }),
    dictionary: new Map<unknown, unknown>([[owner, 1]]).set("key", owner),
    points: [1, 2].map((x) => typed("com.example.Point", { x, y: -x })),
    proxy: new ObjectProxy({ a: 1 }),
  };
  return encodeUtf8(encodeAmfx(packetOf("/1/onResult", value)));
}

/** The call as Ext JS writes it: without references, and with XML in CDATA. */
export function amfxExtRequest(): Uint8Array {
  const message = orderCall();
  message.body = [new Xml("<filter open='true'/>")];
  return encodeUtf8(new XmlEncoder().encodeAmfxRemotingPacket(message));
}

/** The call as an editor might save it: indented, with a comment, in UTF-16. */
export function amfxSavedByEditor(): Uint8Array {
  const indented = encodeAmfx(packetOf("", orderCall())).replace(/></g, ">\r\n  <");
  return encodeText(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>\r\n<!-- a call -->\r\n${indented}\r\n`, "utf-16le");
}
