import { createDelta, DataMessage, MessageMetadata, mergeDelta, RecordMetadata } from "@amfkit/diffusion";
import { describe, expect, test } from "vitest";
import { codeOf, errorOf } from "./frames.ts";

const quote = new RecordMetadata("quote", [
  "symbol",
  { name: "size", type: "integer", default: 100 },
  { name: "price", type: "decimal", multiplicity: 2 },
  { name: "tag", multiplicity: "0..2" },
]);
const load = (body = "") => new DataMessage(20, ["t"]).put(body);
const single = (field) => new RecordMetadata("r", [{ name: "f", ...field }]);

describe("records", () => {
  test("building pads to the minimum with defaults", () => {
    expect(quote.create().toFields()).toEqual(["", "100", "0.00", "0.00"]);
    const record = quote.create({ symbol: "A", price: 1.5, tag: ["x"] });
    expect(load().putRecord(record).asString()).toBe("A\x02100\x021.50\x020.00\x02x");
  });

  test("reading is positional and typed", () => {
    const [record] = load("A\x02-7\x021.239\x022\x02x\x02\x03").asRecords(quote);
    expect(record.toJSON()).toEqual({ symbol: "A", size: "-7", price: ["1.23", "2.00"], tag: ["x", ""] });
    expect([record.getNumber("size"), record.getBigInt("size"), record.getNumber("price", 1)]).toEqual([-7, -7n, 2]);
    expect([record.count("tag"), record.toFields()[2]]).toEqual([2, "1.239"]);
    expect(codeOf(() => record.getString("tag", 2))).toBe("UNKNOWN_FIELD");
    expect(errorOf(() => record.getString("cost")).message).toContain('no "cost", only "symbol", "size"');
    expect(codeOf(() => record.getNumber("symbol"))).toBe("INVALID_FIELD");
    expect(codeOf(() => record.getBigInt("price"))).toBe("INVALID_FIELD");
  });

  test.each([
    ["A,1,2", 'exactly 2 of "price", but has 1'],
    ["A,1,2,3,x,y,z", 'at most 2 of "tag", but has 3'],
    ["A,,2,3", 'integer field "size" cannot hold ""'],
    ["A,1.0,2,3", 'integer field "size" cannot hold "1.0"'],
    ["A,1,2,.", 'decimal field "price" cannot hold "."'],
  ])("%s is refused, and the reader stays where it was", (fields, reason) => {
    const message = load().putRecord(fields.split(","));
    expect(errorOf(() => message.nextRecord(quote)).message).toContain(reason);
    expect(message.position).toBe(0);
  });

  test.each([
    [1.005, 2, "1.01"],
    ["-9.995", 2, "-10.00"],
    ["-0.004", 2, "0.00"],
    ["+.5", 0, "1"],
    [5e-7, 6, "0.000001"],
    [5e-9, 6, "0.000000"],
    [1e21, 1, "1000000000000000000000.0"],
    ["12345678901234567890.125", 2, "12345678901234567890.13"],
    [7n, 3, "7.000"],
  ])("the decimal %s at scale %i is written as %s", (f, scale, text) => {
    expect(single({ type: "decimal", scale }).create({ f }).toFields()).toEqual([text]);
  });

  test("an integer is never rounded unnoticed", () => {
    const metadata = single({ type: "integer" });
    const record = metadata.read(["+9007199254740993"]);
    expect(record.getBigInt("f")).toBe(9007199254740993n);
    expect(errorOf(() => record.getNumber("f")).message).toContain("getBigInt");
    for (const f of [2 ** 53, 1.5, Number.NaN, null])
      expect(codeOf(() => metadata.create({ f }))).toBe("INVALID_FIELD");
  });

  test("set refuses delimiters and markers, and changes nothing then", () => {
    const record = quote.create({ tag: "x" });
    expect(codeOf(() => record.set("tag", ["ok", "a\x02b"]))).toBe("DELIMITER_IN_VALUE");
    expect(codeOf(() => record.set("tag", "\x03"))).toBe("INVALID_FIELD");
    expect(codeOf(() => record.set("tag", ["a", "b", "c"]))).toBe("INVALID_RECORD");
    expect(codeOf(() => quote.create({ tags: [] }))).toBe("UNKNOWN_FIELD");
    expect(record.getAll("tag")).toEqual(["x"]);
  });

  test("no field differs from one empty field", () => {
    const list = single({ multiplicity: "0..*" });
    const message = load().putRecords([list.create({ f: [""] }), list.create()]);
    expect(message.asRecords(list).map((record) => record.getAll("f"))).toEqual([[""], []]);
    expect([list.read(["\x04"]).count("f"), list.read(["\x05"]).getAll("f")]).toEqual([0, [""]]);
  });

  test("names such as __proto__ are data", () => {
    const odd = new RecordMetadata("r", ["__proto__", "constructor", "length"]);
    expect(JSON.stringify(odd.create(JSON.parse('{"__proto__":"p"}')))).toBe(
      '{"__proto__":"p","constructor":"","length":""}',
    );
  });

  test.each([
    [[]],
    [["a", "a"]],
    [[""]],
    [[{ name: "a", multiplicity: "0..1" }, "b"]],
    [[{ name: "a", multiplicity: "2..1" }]],
    [[{ name: "a", multiplicity: 0 }]],
    [[{ name: "a", type: "float" }]],
    [[{ name: "a", scale: 2 }]],
  ])("the definition %j is refused", (fields) => {
    expect(codeOf(() => new RecordMetadata("r", fields))).toBe("INVALID_METADATA");
  });
});

describe("messages", () => {
  const head = new RecordMetadata("head", ["title", { name: "count", type: "integer" }]);
  const row = new RecordMetadata("row", ["a", "b"], { multiplicity: "0..-1" });
  const table = new MessageMetadata([head, row]);
  const plain = (records) => records.map((record) => [record.metadata.name, ...record.toFields()].join());

  test("records are matched by position", () => {
    const message = load().putRecords(table.create({ row: [{ a: "1" }, { b: "2" }] }));
    expect(plain(message.asRecords(table))).toEqual(["head,,0", "row,1,", "row,,2"]);
    expect(codeOf(() => message.nextRecord(table))).toBe("INVALID_METADATA");
    expect(codeOf(() => new MessageMetadata([row, head]))).toBe("INVALID_METADATA");
  });

  test("a single definition applies to each record, while read() counts them", () => {
    const one = new MessageMetadata([head]);
    const message = load("a\x021\x01b\x022");
    expect(plain(message.asRecords(one))).toEqual(["head,a,1", "head,b,2"]);
    expect(message.nextRecord(one).getString("title")).toBe("a");
    expect(codeOf(() => one.read(message.asRecords()))).toBe("INVALID_RECORD");
    expect([load().asRecords(head), new MessageMetadata([row]).read([[""]])]).toEqual([[], []]);
  });

  test("a delta is merged and then validated", () => {
    const state = table.create({ head: { title: "T", count: 1 }, row: { a: "x", b: "y" } });
    const delta = load("\x022\x01\x03\x02\x01n\x02").asRecords();
    expect(plain(table.mergeDelta(state, delta))).toEqual(["head,T,2", "row,,y", "row,n,"]);
    expect(codeOf(() => table.mergeDelta(state, [["", "\x03"]]))).toBe("INVALID_FIELD");
    expect(plain(state)).toEqual(["head,T,1", "row,x,y"]);
  });
});

describe("deltas", () => {
  const records = (text) => text.split("|").map((record) => record.split(","));

  test.each([
    ["no length is unchanged, 03 is empty", "a,b,c", ",\x03,C", "a,,C"],
    ["the delta adds fields and records", "a", ",b|,d", "a,b|,d"],
    ["the delta removes fields and records", "a,b,c|d", ",", "a,b"],
    ["a blank record changes nothing", "a,b|c", "|C", "a,b|C"],
    ["a blank body changes nothing", "a,b|c", "", "a,b|c"],
    ["05 is one unchanged field", "a,b", "\x05", "a"],
    ["a load's markers are resolved too", "\x03,b", ",", ",b"],
  ])("%s", (_, state, delta, merged) => {
    expect(mergeDelta(records(state), records(delta))).toEqual(records(merged));
  });

  test("04 is a record with no fields", () => {
    expect(mergeDelta([["a"]], [["\x04"]])).toEqual([[]]);
  });

  test("createDelta lists every field, with the configured marker", () => {
    const options = { emptyField: "~" };
    expect(createDelta(records("a,b,c"), records("a,,C"), options)).toEqual(records(",~,C"));
    expect(mergeDelta(records("a,b"), records("~,"), options)).toEqual(records(",b"));
    expect(codeOf(() => createDelta([], [["~"]], options))).toBe("INVALID_FIELD");
    expect(codeOf(() => createDelta([["a"]], []))).toBe("INVALID_RECORD");
  });
});
