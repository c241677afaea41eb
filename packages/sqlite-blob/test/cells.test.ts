import { ClassRegistry, classNameOf, Xml } from "@amfkit/amf";
import { affinityOf, decodeCell, encodeCell } from "@amfkit/sqlite-blob";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bytes, errorOf, hex } from "./literals.ts";

it.each(
  Object.entries({
    TEXT: ["VARCHAR(20)", "clob", "String", "TEXT", "PRINTSTRING"],
    NONE: ["BLOB", "", null, undefined, "XMLBLOB"],
    XMLList: ["XMLList"],
    XML: ["xml"],
    Object: ["Object"],
    Boolean: ["BOOL", "Boolean"],
    Date: ["DATE", "DATETIME"],
    INTEGER: ["int", "uint", "POINT", "FLOATING POINT"],
    REAL: ["REAL", "Number", "FLOAT", "DOUBLE PRECISION"],
    NUMERIC: ["NUMERIC", "TIMESTAMP", "XMLDOC", "BYTEARRAY", "DECIMAL(10,2)"],
  }),
)("gives %s affinity to %j", (affinity, types) => {
  expect(types.map(affinityOf)).toEqual(types.map(() => affinity));
  for (const type of types) expect([encodeCell(null, type), decodeCell(null, type)]).toEqual([null, null]);
});

describe("writing", () => {
  it.each([
    ["TEXT", "007", "007"],
    ["TEXT", 1.5, "1.5"],
    ["STRING", "7 dwarfs", "7 dwarfs"],
    ["TEXT", new Date("2008-10-02T00:00:00Z"), "Thu Oct 2 00:00:00 GMT+0000 2008"],
    ["BLOB", bytes("AA"), bytes("0C03AA")],
    ["BYTEARRAY", bytes(""), bytes("0C01")],
    ["", "007", "007"],
    ["", 5, 5n],
    ["", 5.5, 5.5],
    ["XML", new Xml("<a/>"), "<a/>"],
    ["XMLList", "<a/><b>x</b>", "<a/><b>x</b>"],
    ["Object", [1, "a"], bytes("0905010401060361")],
    ["Object", "007", bytes("0607303037")],
    ["Object", bytes("AA"), bytes("0C03AA")],
    ["Boolean", false, 0n],
    ["Boolean", "false", 1n],
    ["Boolean", "", 0n],
    ["Boolean", -2, 1n],
    ["Date", new Date("2008-10-02T00:00:00Z"), 2454741.5],
    ["Date", "2008-10-02 02:00+02:00", 2454741.5],
    ["Date", 2454741.5, 2454741.5],
    ["INTEGER", "3.0", 3n],
    ["INTEGER", "9223372036854775807", 2n ** 63n - 1n],
    ["INTEGER", -(2n ** 63n), -(2n ** 63n)],
    ["REAL", 3n, 3],
    ["REAL", -Infinity, -Infinity],
    ["NUMERIC", "1e-2", 0.01],
  ])("to %s turns %o into %o", (type, value, stored) => {
    expect(encodeCell(value, type)).toEqual(stored);
  });

  it.each([
    ["STRING", "007"],
    ["STRING", " 1e3 "],
    ["STRING", 7],
    ["XML", "12"],
    ["TEXT", "\ud800"],
    ["REAL", Number.NaN],
    ["REAL", 2n ** 53n + 1n],
    ["INTEGER", 2n ** 63n],
    ["INTEGER", 1e30],
    ["Date", new Date(8.64e15 - 2)],
  ])("to %s refuses %o, which would change", (type, value) => {
    expect(errorOf(() => encodeCell(value, type)).code).toBe("VALUE_WOULD_CHANGE");
  });

  it.each([
    ["INTEGER", 1.5],
    ["INTEGER", ""],
    ["NUMERIC", "0x10"],
    ["TEXT", {}],
    ["BLOB", [1]],
    ["Object", new Set()],
    ["Date", new Date(Number.NaN)],
    ["Date", "2021-02-30"],
    ["Date", "01/02/2024"],
    ["Date", 1758190445882],
    ["XML", "<a/><b/>"],
    ...["<a>", "</a>", "<a></b>", "<a b=c/>", "<a><!-- </a>", "<", "<a", "<a></a/>"].map((text) => ["XMLList", text]),
  ])("to %s refuses %o, which it cannot hold", (type, value) => {
    expect(errorOf(() => encodeCell(value, type)).code).toBe("UNSUPPORTED_VALUE");
  });

  it("accepts every kind of XML markup", () => {
    const text = `<?xml version="1.0"?>\n<!DOCTYPE é [<!ENTITY x "y">]><!-- <b> --><é a='>' b:c = "">&x;<![CDATA[<]]></é >\n`;
    expect(encodeCell(text, "XML")).toBe(text);
  });
});

describe("reading", () => {
  it.each([
    ["STRING", 7n, "7"],
    ["TEXT", bytes("0C03AA"), bytes("AA")],
    ["BLOB", bytes("0C07AA"), bytes("0C07AA")],
    ["XML", "<broken", new Xml("<broken")],
    ["XMLList", "<a/><b/>", new Xml("<a/><b/>")],
    ["Object", 5n, 5],
    ["Boolean", 2n, true],
    ["Boolean", "FALSE", false],
    ["Date", 2455854.059123044, new Date("2011-10-19T13:25:08.231Z")],
    ["Date", 2454742n, new Date("2008-10-02T12:00:00Z")],
    ["Date", "0099-10-19 13:25:08.231", new Date("0099-10-19T13:25:08.231Z")],
    ["INTEGER", 2n ** 53n - 1n, 2 ** 53 - 1],
    ["INTEGER", 2n ** 53n, 2n ** 53n],
    ["INTEGER", "n/a", "n/a"],
    ["Number", 2n ** 60n, 2 ** 60],
    ["Number", 2n ** 60n + 1n, 2n ** 60n + 1n],
  ])("from %s turns %o into %o", (type, stored, value) => {
    expect(decodeCell(stored, type)).toStrictEqual(value);
  });

  it.each([
    ["Object", bytes("")],
    ["Object", bytes("0905010401")],
    ["Object", bytes("0101")],
    ["Date", "yesterday"],
    ["Date", 1758190445n],
    ["Date", Infinity],
    ["Boolean", "maybe"],
  ])("from %s names %o as undecodable", (type, stored) => {
    expect(errorOf(() => decodeCell(stored, type)).code).toBe("UNDECODABLE_CELL");
  });
});

it("maps class aliases both ways", () => {
  class Tag {
    n = 1;
  }
  const registry = new ClassRegistry();
  registry.register("T", Tag);
  expect(hex(encodeCell(new Tag(), "Object", { registry }))).toBe("0A130354036E0401");
  expect(decodeCell(bytes("0A130354036E0401"), "Object", { registry })).toStrictEqual(new Tag());
  expect(classNameOf(decodeCell(bytes("0A130354036E0401"), "Object"))).toBe("T");
});

describe("dates", () => {
  it.each(["+08:00", "+0800", "Asia/Shanghai"])("are on the clock of %s, as in a report from AIR 51", (timeZone) => {
    expect(encodeCell(new Date(1758190445882), "Date", { timeZone })).toBe(2460937.259790301);
    expect(+decodeCell(2460937.259790301, "Date", { timeZone })).toBe(1758190445882);
  });

  it.each(["UTC", "-03:30", "America/St_Johns", "local"])("keep every millisecond in %s, or warn", (timeZone) => {
    const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    fc.assert(
      fc.property(dates, (date) => {
        const warnings = [];
        const day = encodeCell(date, "Date", { timeZone, onWarning: () => warnings.push(1) });
        return (+decodeCell(day, "Date", { timeZone }) === +date) === (warnings.length === 0);
      }),
      { numRuns: 2000 },
    );
  });

  it("follow the machine's clock when local", () => {
    expect(decodeCell(2454741.5, "Date", { timeZone: "local" })).toEqual(new Date(2008, 9, 2));
  });

  it("take a repeated hour for the earlier one, with a warning, and move a skipped one forward", () => {
    const warnings = [];
    const options = { timeZone: "Europe/Paris", onWarning: ({ code }) => warnings.push(code) };
    const day = encodeCell(new Date("2024-10-27T01:30Z"), "Date", options);
    expect(decodeCell(day, "Date", options)).toEqual(new Date("2024-10-27T00:30Z"));
    expect(warnings).toEqual(["AMBIGUOUS_TIME"]);
    expect(decodeCell("2024-03-31 02:30", "Date", options)).toEqual(new Date("2024-03-31T01:30Z"));
    expect(decodeCell("2024-03-31 03:30", "Date", options)).toEqual(new Date("2024-03-31T01:30Z"));
  });

  it("need a zone that exists", () => {
    expect(errorOf(() => decodeCell(1, "Date", { timeZone: "Mars/Olympus" })).code).toBe("UNKNOWN_TIME_ZONE");
  });
});
