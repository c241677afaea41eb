// What the stored AMF files mean, in the notation of spelling.ts. An entry never changes: users have such files.
const SAVED_AT = { Date: "2011-10-19T13:25:08.123Z" };
const BORN_AT = { Date: "1969-07-20T20:17:40.000Z" };
const NOTES = { XmlDocument: "<notes>é</notes>" };

const game = (version) => ({
  savedAt: SAVED_AT,
  notes: NOTES,
  numbers: [340, -268435456, 268435456, 0.1, -0, Number.NaN, Number.NEGATIVE_INFINITY],
  flags: [true, false, null, undefined, ""],
  player: { name: "Åda 😀", bornAt: BORN_AT, pet: { name: "Åda 😀", owner: "→ player" } },
  items: [{ "game.Item": { name: "Rope", weight: 2 } }, { "game.Item": { name: "Lantern", weight: 1.5 } }],
  equipped: "→ items.1",
  scores: { EcmaArray: { 0: 10, 5: 50, best: 50 } },
  // AMF0 writes a date again.
  loadedAt: version === 0 ? SAVED_AT : "→ savedAt",
  $price: "007",
});

const modern = () => ({
  bytes: { Uint8Array: [0, 127, 255] },
  xml: { Xml: "<a b='1'/>" },
  ints: { Int32Array: [-1, 2] },
  uints: { Uint32Array: [4294967295] },
  doubles: { Float64Array: [0.5, -2] },
  rows: { "flex.messaging.io.ArrayCollection": [{ "shop.Row": { id: 7, extra: "dynamic" } }, "→ rows.0"] },
  sameRows: "→ rows",
  vector: { ObjectVector: ["→ rows.0"], of: "shop.Row", fixed: true },
  list: { "flex.messaging.io.ArrayList": ["x", SAVED_AT] },
  proxy: { ObjectProxy: { city: "Nice" } },
  lookup: {
    Map: [
      ["→ rows.0", "by object"],
      ["key", 1],
    ],
  },
});

function rooted(leading) {
  return (version, isSave) => {
    const entries = (pick, root) => {
      return {
        ...leading,
        first: { n: 1 },
        second: { n: 2 },
        third: { n: 3 },
        pick,
        child: { parent: root },
        self: root,
      };
    };
    if (version === 0 || !isSave) return entries("→ second", "→ root");
    // An AMF3 save has no number for its root, so that is written once more, as an object.
    const copy = { first: "→ first", second: "→ second", third: "→ third", pick: "→ second", child: "→ child" };
    return { ...entries("→ second", "→ child.parent"), child: { parent: { ...copy, self: "→ child.parent" } } };
  };
}

/** A value, or a save's data, by name. Each takes the AMF version, and whether it is a save. */
export const DATA = {
  game,
  modern,
  root: rooted({}),
  "root-after-date": rooted({ savedAt: SAVED_AT }),
  "root-after-xml": rooted({ notes: NOTES }),
  "root-after-dates-and-xml": rooted({ savedAt: SAVED_AT, bornAt: BORN_AT, notes: NOTES }),
  "root-alone": () => ({ savedAt: SAVED_AT, self: "→ root" }),
};

const ORDER = { "shop.Order": { id: 7, placedAt: SAVED_AT } };
const ANSWERS = { correlationId: "0A1B2C3D-0000-4000-8000-00000000000B" };

function flex(kind, fields) {
  const defaults = { body: null, clientId: null, destination: null, headers: {}, timeToLive: 0 };
  const ids = { messageId: "0A1B2C3D-0000-4000-8000-00000000000A", timestamp: 1319030708123 };
  return { [`flex.messaging.messages.${kind}Message`]: { ...defaults, ...ids, ...fields } };
}

const CALL = flex("Remoting", { destination: "shop", operation: "buy", source: null, body: [ORDER, "→ 0.body.0"] });
const PING = flex("Command", { operation: 5, correlationId: null, headers: { DSId: "nil" } });
const RESULT = flex("Acknowledge", { ...ANSWERS, body: { "flex.messaging.io.ArrayCollection": [ORDER, "→ body.0"] } });
const NEWS = flex("Async", { ...ANSWERS, destination: "news", body: "open" });
const FAULT = flex("Error", {
  ...ANSWERS,
  faultCode: "Shop.Closed",
  faultString: "Come back later",
  faultDetail: null,
  extendedData: null,
  rootCause: null,
});

const SESSION = { name: "Session", mustUnderstand: true, value: { user: "ada" } };
const request = (value, at) => ({ target: "shop.buy", response: `/${at + 1}`, value });
const reply = (value, at) => ({ target: `/${at + 1}/onResult`, response: "", value });

/** Packets by name. Each takes the version, and whether it is AMFX. */
export const PACKETS = {
  request: () => ({ headers: [SESSION], messages: [[BORN_AT, ORDER, { n: 1 }, "→ 1", "gift"]].map(request) }),
  reply(version, isAmfx) {
    // AMFX has one kind of XML.
    const value = isAmfx ? { ...game(version), notes: { Xml: NOTES.XmlDocument } } : game(version);
    return { headers: [], messages: [value].map(reply) };
  },
  "flex-request": () => ({ headers: [], messages: [[CALL], [PING]].map(request) }),
  "flex-reply": () => ({ headers: [], messages: [RESULT, FAULT, NEWS].map(reply) }),
  "flex-small": () => ({ headers: [], messages: [RESULT, PING, NEWS].map(reply) }),
};

const LEADING = {
  from: { Date: "1970-01-01T00:00:01.000Z" },
  to: { Date: "1970-01-01T00:00:02.000Z" },
  notes: { XmlDocument: "<x/>" },
};

/** The graphs of numberings.jsonl. A request has the same values as its arguments. */
export const NUMBERED = {
  objects: {
    entries: { a: { n: 1 }, b: { n: 2 }, c: { n: 3 }, pick: "→ a" },
    arguments: [{ n: 1 }, { n: 2 }, { n: 3 }, "→ 0"],
  },
  early: {
    entries: { ...LEADING, a: { n: 1 }, b: { n: 2 }, c: { n: 3 }, pick: "→ a" },
    arguments: [...Object.values(LEADING), { n: 1 }, { n: 2 }, { n: 3 }, "→ 3"],
  },
  late: {
    entries: { ...LEADING, a: { n: 1 }, b: { n: 2 }, loop: { n: 4, self: "→ loop" }, pick: "→ b" },
    arguments: [...Object.values(LEADING), { n: 1 }, { n: 2 }, { n: 4, self: "→ 5" }, "→ 4"],
  },
};
