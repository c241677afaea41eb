// Saves, values, packets and AMFX, with their documents. What each one means is stated in test/meanings.ts.
import { gzipSync } from "node:zlib";
import type { Packet } from "@amfkit/amf";
import type { DocumentFormat } from "@amfkit/amf/document";
import type { Checkout } from "../checkout.ts";
import type { Files } from "./files.ts";

type Amf = typeof import("@amfkit/amf");
type Fields = Record<string, unknown>;

const SAVED_AT = "2011-10-19T13:25:08.123Z";
const BORN_AT = "1969-07-20T20:17:40.000Z";

/** Every type that both versions have, with shared objects and a cycle. */
function game({ typed, EcmaArray, XmlDocument }: Amf): Fields {
  const savedAt = new Date(SAVED_AT);
  const lantern = typed("game.Item", { name: "Lantern", weight: 1.5 });
  const player: Fields = { name: "Åda 😀", bornAt: new Date(BORN_AT) };
  player.pet = { name: "Åda 😀", owner: player };
  return {
    savedAt,
    notes: new XmlDocument("<notes>é</notes>"),
    numbers: [340, -268435456, 268435456, 0.1, -0, Number.NaN, Number.NEGATIVE_INFINITY],
    flags: [true, false, null, undefined, ""],
    player,
    items: [typed("game.Item", { name: "Rope", weight: 2 }), lantern],
    equipped: lantern,
    scores: new EcmaArray({ 0: 10, 5: 50, best: 50 }),
    loadedAt: savedAt,
    $price: "007",
  };
}

/** The types that AMF0 reaches only through its switch to AMF3. */
function modern(amf: Amf): Fields {
  const row = amf.typed("shop.Row", { id: 7, extra: "dynamic" }, { sealed: ["id"] });
  const rows = amf.ArrayCollection.from([row, row]);
  const vector = Object.assign(amf.ObjectVector.from([row]), { elementType: "shop.Row", fixed: true });
  return {
    bytes: Uint8Array.of(0, 127, 255),
    xml: new amf.Xml("<a b='1'/>"),
    ints: Int32Array.of(-1, 2),
    uints: Uint32Array.of(4294967295),
    doubles: Float64Array.of(0.5, -2),
    rows,
    sameRows: rows,
    vector,
    list: amf.ArrayList.from(["x", new Date(SAVED_AT)]),
    proxy: new amf.ObjectProxy({ city: "Nice" }),
    lookup: new Map<unknown, unknown>([
      [row, "by object"],
      ["key", 1],
    ]),
  };
}

/** Data that refers to its own root, after `leading` values which some numberings count and others do not. */
function rooted(leading: Fields): Fields {
  const root: Fields = { ...leading, first: { n: 1 }, second: { n: 2 }, third: { n: 3 } };
  return Object.assign(root, { pick: root.second, child: { parent: root }, self: root });
}

function roots({ XmlDocument }: Amf): Record<string, Fields> {
  const [savedAt, bornAt, notes] = [new Date(SAVED_AT), new Date(BORN_AT), new XmlDocument("<notes>é</notes>")];
  const alone: Fields = { savedAt };
  alone.self = alone;
  return {
    root: rooted({}),
    "root-after-date": rooted({ savedAt }),
    "root-after-xml": rooted({ notes }),
    "root-after-dates-and-xml": rooted({ savedAt, bornAt, notes }),
    "root-alone": alone,
  };
}

function packets(amf: Amf, version: number): Record<string, Packet> {
  const order = amf.typed("shop.Order", { id: 7, placedAt: new Date(SAVED_AT) });
  const ids = { messageId: "0A1B2C3D-0000-4000-8000-00000000000A", timestamp: 1319030708123 };
  const answer = { ...ids, correlationId: "0A1B2C3D-0000-4000-8000-00000000000B" };
  const call = new amf.RemotingMessage({ ...ids, destination: "shop", operation: "buy", body: [order, order] });
  const ping = new amf.CommandMessage({ ...ids, operation: 5, headers: { DSId: "nil" } });
  const result = new amf.AcknowledgeMessage({ ...answer, body: amf.ArrayCollection.from([order, order]) });
  const fault = new amf.ErrorMessage({ ...answer, faultCode: "Shop.Closed", faultString: "Come back later" });
  const news = new amf.AsyncMessage({ ...answer, destination: "news", body: "open" });
  const headers = [{ name: "Session", mustUnderstand: true, value: { user: "ada" } }];
  const request = (value: unknown[], at: number) => ({ target: "shop.buy", response: `/${at + 1}`, value });
  const reply = (value: unknown, at: number) => ({ target: `/${at + 1}/onResult`, response: "", value });
  return {
    request: { version, headers, messages: [[new Date(BORN_AT), order, { n: 1 }, order, "gift"]].map(request) },
    reply: { version, headers: [], messages: [game(amf)].map(reply) },
    "flex-request": { version, headers: [], messages: [[call], [ping]].map(request) },
    "flex-reply": { version, headers: [], messages: [result, fault, news].map(reply) },
    "flex-small": { version, headers: [], messages: [result, ping, news].map(amf.toSmallMessage).map(reply) },
  };
}

export async function amfFiles(checkout: Checkout): Promise<Files> {
  const amf = await checkout.load<Amf>("@amfkit/amf");
  const { toDocument } = await checkout.load<typeof import("@amfkit/amf/document")>("@amfkit/amf/document");
  const { encodeAmfx } = await checkout.load<typeof import("@amfkit/amfx")>("@amfkit/amfx");
  const files: Files = {};
  const add = (name: string, format: DocumentFormat, bytes: Uint8Array): void => {
    files[`amf/${name}`] = bytes;
    files[`amf/${name}.json`] = `${JSON.stringify(toDocument(bytes, { format }))}\n`;
  };

  for (const version of [0, 3] as const) {
    for (const [name, data] of Object.entries({ game: game(amf), modern: modern(amf), ...roots(amf) })) {
      if (version === 3 && name.startsWith("root-")) continue;
      add(`${name}.v${version}.amf`, `amf${version}`, amf.encode(data, { version }));
      add(`${name}.v${version}.sol`, "sol", amf.encodeSol({ name, version, data }));
    }
    for (const [name, packet] of Object.entries(packets(amf, version))) {
      add(`${name}.v${version}.packet`, "packet", amf.encodePacket(packet));
    }
  }
  for (const [name, packet] of Object.entries(packets(amf, 3))) {
    if (name !== "flex-small") files[`amfx/${name}.amfx`] = encodeAmfx(packet);
  }

  // Only the command makes documents of AMFX, and wraps what it writes.
  for (const name of ["request", "flex-reply"]) {
    files[`command/${name}.amfx.json`] = checkout.amfkit(["decode", "-"], files[`amfx/${name}.amfx`]);
  }
  const save = Buffer.from(files["amf/game.v3.sol"]);
  for (const [name, wrapped] of Object.entries({ gz: gzipSync(save), base64: save.toString("base64") })) {
    files[`command/game.${name}`] = checkout.amfkit(["set", "-", "player.name", "Bo", "-o", "-"], wrapped);
  }
  return files;
}
