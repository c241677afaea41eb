// amfjs is an AMF library by other authors, so it checks that our indexes mean to others what they mean to us.
import { encode } from "@amfkit/amf";
import { AMF0, AMF3, AMFDecoder } from "amfjs";
import { expect, test } from "vitest";

function readWithAmfjs(bytes, version) {
  let position = 0;
  const read = (length) => {
    position += length;
    return Buffer.from(bytes.subarray(position - length, position));
  };
  const value = new AMFDecoder({ read }).decode(version === 3 ? AMF3 : AMF0);
  expect(position).toBe(bytes.length);
  return JSON.parse(JSON.stringify(value));
}

const owner = { login: "wren", about: "Grüße ".repeat(60) };
// Names first occur after hundreds of string values, and some values equal a name.
const rows = Array.from({ length: 300 }, (_, id) => ({
  id,
  kind: ["id", "owner", "", `kind ${id % 7}`][id % 4],
  [`extra${id % 150}`]: { [`inner${id % 11}`]: [id / 4, "kind"] },
  owner,
}));

test.each([
  [0, false],
  [3, false],
  [3, true],
])("amfjs reads AMF%i with references: %s", (version, references) => {
  expect(readWithAmfjs(encode(rows, { version, references }), version)).toEqual(rows);
});
