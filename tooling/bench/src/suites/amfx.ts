// AMFX against a general XML parser that only builds a tree, and against JSON for scale.
import assert from "node:assert/strict";
import { type Packet, typed } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { XMLParser } from "fast-xml-parser";
import { compare, contender } from "../compare.ts";

const ROWS = 10_000;
const CITIES = ["Zürich", "Oslo", "São Paulo", "Kyoto", "Accra"];

const rows = Array.from({ length: ROWS }, (_, id) =>
  typed("com.example.Order", {
    id,
    customer: id % 20 === 0 ? `Smith & Sons ${id}` : `Customer ${id}`,
    email: `customer${id}@example.com`,
    city: CITIES[id % CITIES.length],
    total: id * 1.25 + 0.01,
    paid: id % 3 === 0,
    placed: new Date(1_700_000_000_000 + id * 60_000),
    note: null,
  }),
);
const packet: Packet = { version: 3, headers: [], messages: [{ target: "/onResult", response: "", value: rows }] };
const json = JSON.stringify(rows);
const checkRows = (decoded: Packet): void => assert.deepEqual(decoded.messages[0].value, rows);
const checkJson = (parsed: unknown[]): void => assert.equal(parsed.length, ROWS);

// Its fastest settings: no attributes, no numbers, no entities, and no order among the members.
const parser = new XMLParser({ parseTagValue: false, trimValues: false, processEntities: false });

for (const references of [true, false]) {
  const text = encodeAmfx(packet, { references });
  await compare({
    title: `Decode ${ROWS} rows ${references ? "with" : "without"} references (${text.length} characters)`,
    contenders: [
      contender({ name: "decodeAmfx", run: () => decodeAmfx(text), check: checkRows }),
      contender({
        name: "fast-xml-parser",
        run: () => parser.parse(text),
        check: (tree) => assert.equal(tree.amfx.body.array.object.length, ROWS),
      }),
      contender({ name: "JSON.parse, of the same rows", run: () => JSON.parse(json), check: checkJson }),
    ],
    targets: [{ against: ["fast-xml-parser"], atLeast: 1 }],
    rounds: 11,
  });
}

await compare({
  title: `Encode ${ROWS} rows`,
  contenders: [
    contender({ name: "encodeAmfx", run: () => encodeAmfx(packet), check: (text) => checkRows(decodeAmfx(text)) }),
    contender({
      name: "JSON.stringify",
      run: () => JSON.stringify(rows),
      check: (text) => checkJson(JSON.parse(text)),
    }),
  ],
  rounds: 11,
});
