import * as amf from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sampleCommand, samplePacket, sampleSave, sampleValue } from "../../../../samples/src/amf.ts";
import schema from "../../document.schema.json";
import { hex, packet, sol } from "../support/bytes.ts";
import { graph } from "../support/graphs.ts";

const fitsSchema = new Ajv().compile(schema);

function exact(bytes, options) {
  const document = JSON.parse(JSON.stringify(toDocument(bytes, options)));
  expect(fromDocument(document)).toEqual(bytes);
  expect(fitsSchema(document)).toBe(true);
  return document;
}

// These pin version 1 of the form: a document that was once written must keep giving these bytes.
test.each([
  ["amf3", "0A 0B 01 0B 'coins' 04 0C 01", { value: { coins: 12 } }],
  ["amf3", "09 05 01 04 01 05 4000000000000000", { value: [1, { $number: 2, $as: "double" }] }],
  ["amf3", "05 4000000000000000", { habits: { wholeNumbers: "double" }, value: 2 }],
  ["amf3", "05 8000000000000000", { value: { $number: "-0" } }],
  [
    "amf3",
    "0F 05 01 FFF8000000000000 7FFFFFFFE0000000",
    {
      value: {
        $of: "double",
        $fixed: true,
        $vector: [{ $number: "NaN" }, { $number: "NaN", $bits: "7FFFFFFFE0000000" }],
      },
    },
  ],
  ["amf3", "04 80 01", { value: { $number: 1, $width: 2 } }],
  ["amf3", "06 05 C080", { value: { $string: "\xc0\x80", $hex: "C080" } }],
  ["amf3", "06 07 EDA080", { value: "\ud800" }],
  ["amf3", "06 0D EDA0BD EDB880", { habits: { splitSurrogates: true }, value: "😀" }],
  ["amf3", "09 05 01 06 03 'a' 06 03 'a'", { habits: { sharedStrings: false }, value: ["a", "a"] }],
  [
    "amf3",
    "09 07 01 06 03 'a' 06 03 'a' 06 02",
    { value: ["a", { $string: "a", $shared: false }, { $string: "a", $copy: 2 }] },
  ],
  [
    "amf3",
    "09 07 01 0A0B0101 0A0B0101 0A0501",
    { habits: { traitsCopy: "latest" }, value: [{}, { $sharedTraits: false }, {}] },
  ],
  ["amf3", "0A 13 01 03 'a' 01", { habits: { sealedObjects: true }, value: { a: null } }],
  [
    "amf3",
    "0A 1B 03 'T' 03 's' 01 03 'd' 01 8001",
    { value: { $class: "T", $dynamic: true, $endWidth: 2, $sealed: ["s"], s: null, d: null } },
  ],
  [
    "amf3",
    "0A 0B 01 03 'k' 02 03 '1' 01 00 03 09 '$ref' 00 01",
    { value: { "$1:k": false, 1: null, k: true, $$ref: { $undefined: true }, $order: ["$1:k", "1", "k", "$$ref"] } },
  ],
  ["amf3", "0A 0B 01 03 FF 01 01", { value: { "\xff": null, $keys: { "\xff": { $hex: "FF" } } } }],
  [
    "amf3",
    "09 03 03 'k' 0A 00 01 0C 03 0F",
    { value: { $id: ".", $array: [{ $bytes: "0F" }], k: { $ref: ".", $marker: 10 } } },
  ],
  ["amf3", "08 03 3FE0000000000000", { value: { $date: 0.5, $unused: 1 } }],
  ["amf3", "11 03 02 04 01 0B 03 'x'", { value: { $weak: 2, $dictionary: [[1, { $xml: "x" }]] } }],
  [
    "amf3",
    "0A 07 37 'flex.messaging.io.ArrayList' 09 01 01",
    { value: { $class: "flex.messaging.io.ArrayList", $source: [] } },
  ],
  [
    "amf3",
    "0A 07 07 'DSA' 01 03 04 02",
    { value: { $message: "DSA", body: true, $flags: [[1], [4]], $reserved: [false] } },
  ],
  ["amf3", "04 01 FF", { value: 1, trailing: "FF" }],
  ["amf0", "02 0001 'a' 05", { values: ["a", null] }],
  [
    "amf0",
    "0A 00000003 01 07 0C 00000001 'a' 0D",
    { value: [{ $boolean: true, $byte: 7 }, { $string: "a", $long: true }, { $unsupported: true }] },
  ],
  ["amf0", "0B 3FF0000000000000 FF88", { habits: { timezone: -120 }, value: { $date: "1970-01-01T00:00:00.001Z" } }],
  ["amf0", "08 0000000F 0001 'k' 11 01 000009", { value: { $count: 15, $ecma: [], k: { $amf3: null } } }],
  ["amf0", "08 00000000 0001 '0' 05 000009", { habits: { ecmaCount: "zero", arrays: "ecma" }, value: [null] }],
  ["amf0", "10 0000 000009", { value: { $class: "" } }],
  [
    "amf0",
    "0A 00000003 05 0F 00000000 07 0002",
    { value: { $references: "every-value", $amf0: [null, { $xmlDocument: "", $id: "[1]" }, { $ref: "[1]" }] } },
  ],
])("%s %s has the documented form", (format, bytes, body) => {
  expect(exact(hex(bytes), { format })).toEqual({ amfkit: 1, format, ...body });
});

test("a save's trailing bytes and a packet's length fields are kept", () => {
  const save = Uint8Array.of(...sol(0, "0001 'a' 08 00000001 0001 '0' 05 000009 00"), 0xab);
  expect(exact(save)).toEqual({ amfkit: 1, format: "sol", name: "s", version: 0, data: { a: [null] }, trailing: "AB" });
  const messages = [{ target: "t", response: "/1", value: null }];
  expect(exact(packet(3, "t", "05"))).toEqual({
    amfkit: 1,
    format: "packet",
    habits: { lengths: -1 },
    version: 3,
    headers: [],
    messages,
  });
});

test("a numbering that the user named is kept although the references look usual", () => {
  const bytes = sol(0, "0001 'a' 03 000009 00  0001 'b' 07 0000 00");
  expect(exact(bytes, { amf0References: "spec" }).habits).toEqual({ references: "spec", pinned: true });
});

test("a registered externalizable survives, and is written back without its class", () => {
  class Bag {
    readExternal(input) {
      input.readShort();
      for (let count = input.readObject(); count > 0; count--) input.readObject();
    }
  }
  const registry = new amf.ClassRegistry().register("B", Bag);
  const { value } = exact(hex("09 05 01 0A 07 03 'B' BEEF 04 01 06 00  06 00"), { registry });
  expect(value).toEqual([{ $class: "B", $external: [{ $raw: "BEEF" }, 1, "B"] }, "B"]);
});

test("1,000 levels survive", () => {
  const bytes = hex(`${"11 03 00 01".repeat(1000)} 01`);
  expect(fromDocument(JSON.parse(JSON.stringify(toDocument(bytes))))).toEqual(bytes);
});

test.each([0, 3])("generated AMF%i graphs come back identical", (version) => {
  const property = fc.property(
    graph,
    (value) => void exact(amf.encode(value, { version }), { format: `amf${version}` }),
  );
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test("any mutated input that is accepted comes back identical", () => {
  const seeds = [0, 3].flatMap((version) => [
    [`amf${version}`, sampleValue(version)],
    ["sol", sampleSave(version)],
    ["packet", samplePacket(version)],
  ]);
  const byte = fc.oneof(fc.nat(255), fc.nat(17), fc.constantFrom(0x24, 0x30, 0x80, 0xed));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.array(byte, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  let accepted = 0;
  const property = fc.property(
    fc.constantFrom(...seeds, ["amf0", sampleCommand()]),
    edits,
    ([format, seed], changes) => {
      const mutant = [...seed];
      for (const [at, removed, added] of changes) mutant.splice(at % mutant.length, removed, ...added);
      try {
        exact(Uint8Array.from(mutant), { format });
        accepted++;
      } catch (error) {
        expect(() => toDocument(Uint8Array.from(mutant), { format }), String(error)).toThrow(amf.AmfError);
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(300);
});
