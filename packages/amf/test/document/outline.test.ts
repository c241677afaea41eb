import { detectFormat, getAt, outline, toDocument } from "@amfkit/amf/document";
import { expect, test } from "vitest";
import { sampleCommand, samplePacket, sampleSave, sampleValue } from "../../../../samples/src/amf.ts";
import { failure, hex } from "../support/bytes.ts";

const SAMPLES = [
  ["amf0", sampleValue(0)],
  ["amf0", sampleCommand()],
  ["amf3", sampleValue(3)],
  ["sol", sampleSave(0)],
  ["packet", samplePacket(3)],
];

function* walk(node, path = []) {
  yield [node, path];
  for (const child of node.children) yield* walk(child, [...path, child.key]);
}

test.each(SAMPLES)("%s is detected, each byte is in one field, and each node's path leads to it", (format, bytes) => {
  expect(detectFormat(bytes)).toBe(format);
  const nodes = [...walk(outline(bytes).root)];
  const fields = nodes.flatMap(([node]) => node.fields).sort((a, b) => a.start - b.start);
  expect([0, ...fields.map(({ end }) => end)]).toEqual([...fields.map(({ start }) => start), bytes.length]);
  const document = toDocument(bytes);
  for (const [node, path] of nodes.filter(([{ type }]) => type === "string"))
    expect(getAt(document, path)).toBe(node.text);
});

test("a damaged file shows what came before the fault", () => {
  const { format, root, error } = outline(hex("0A 0B 01 03 'a' 04 07 03 'b' 06 09 'x'"));
  expect([format, error.code, error.path]).toEqual(["amf3", "TRUNCATED", "b"]);
  expect(root.children[0]).toMatchObject({ key: "a", type: "integer", text: "7", start: 3, end: 7 });
  expect(root.children[0].fields.map(({ meaning }) => meaning)).toEqual(["name", "integer marker", "U29"]);
});

test("bytes that are valid as both versions, or as neither, say so", () => {
  expect(failure(() => detectFormat(hex("06 01 01"))).code).toBe("AMBIGUOUS_FORMAT");
  expect(failure(() => detectFormat(hex("'plain text'"))).code).toBe("UNKNOWN_FORMAT");
  expect(failure(() => detectFormat(samplePacket().slice(0, -1))).message).toMatch(
    /furthest as packet: The input ends early/,
  );
});
