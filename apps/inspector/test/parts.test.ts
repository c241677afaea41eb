import { AcknowledgeMessage, decodeSol, ErrorMessage, encodePacket, encodeSol, RemotingMessage } from "@amfkit/amf";
import { describe, expect, test } from "vitest";
import { filesInZip, harOf, zipOf } from "./containers.ts";
import { inspect } from "./driver.ts";

const save = (name, coins) => encodeSol({ name, version: 3, data: { coins, level: 1 } });
const packet = (target, value) =>
  encodePacket({ version: 3, headers: [], messages: [{ target, response: "/1", value }] });
const ZIP = zipOf({ "a.sol": save("s", 1), "b.sol": save("s", 2) });
const DUMP = JSON.stringify({ theme: "dark", "host/game.swf/b": Buffer.from(save("s", 2)).toString("base64") });
const rowsOf = (inspector) => inspector.rows(0, 99).map(({ depth, name, text }) => `${depth} ${name} ${text}`.trim());

describe.each([
  ["a ZIP", ZIP, '["b.sol"]', "Replace"],
  ["a dump", DUMP, '["host/game.swf/b"]', "Object.assign(localStorage"],
])("a save in %s", (_, file, path, hint) => {
  test("is downloaded alone with its edits, and the page says what to do with it", async () => {
    const { inspector, set, notes } = await inspect(file);
    expect(notes[0].text).toContain(hint);
    expect(set(`${path}.coins`, "number", "9").isUnsaved).toBe(true);
    expect(inspector.export("part")).toEqual({ name: "b.sol", bytes: save("s", 9), isUnsaved: false });
  });

  test("is shown as JSON", async () => {
    const { inspector, select } = await inspect(file);
    select(path);
    expect(JSON.parse(inspector.selectedJson())).toEqual({ coins: 2, level: 1 });
  });

  test("opens by itself, and its edits are one step of the outer file", async () => {
    const page = await inspect(file);
    const before = page.download();
    expect((await page.enter(path)).file).toMatchObject({ name: "b.sol", format: "sol", bytes: save("s", 2) });
    page.set(`${path}.coins`, "number", "8");
    page.set(`${path}.coins`, "number", "9");
    page.inspector.leave();
    expect(page.inspector.export("part").bytes).toEqual(save("s", 9));
    page.inspector.travel("undo");
    expect(page.download()).toEqual(before);
  });

  test("is compared with a lone save, from either side", async () => {
    const { inspector } = await inspect(file);
    expect((await inspector.compareWith("b.sol", save("s", 5))).comparison.entries).toEqual([
      { path: "coins", values: ["2", "5"] },
    ]);
    const lone = await inspect(save("s", 5), "b.sol");
    const { comparison } = await lone.inspector.compareWith("all", new Uint8Array(Buffer.from(file)));
    expect(comparison.entries).toEqual([{ path: "coins", values: ["5", "2"] }]);
    expect(comparison.own.name).not.toBe(comparison.other.name);
  });
});

test("an edit of one save leaves the others of a ZIP, and downloading another does not count as saving it", async () => {
  const { inspector, set, select, download } = await inspect(ZIP);
  set('["b.sol"].coins', "number", "9");
  select('["a.sol"]');
  expect(inspector.export("part").isUnsaved).toBe(true);
  expect(Object.values(filesInZip(download())).map((bytes) => decodeSol(bytes).data.coins)).toEqual([1, 9]);
});

test("two saves of one ZIP are compared, and the list follows an edit", async () => {
  const { inspector, select, set } = await inspect(ZIP);
  select('["a.sol"]');
  expect(inspector.compareParts().comparison.entries).toEqual([{ path: "coins", values: ["1", "2"] }]);
  expect((await inspector.showDifference(0)).tree.selection).toMatchObject({ path: '["a.sol"].coins', other: "2" });
  expect(set('["a.sol"].coins', "number", "2").comparison.count).toBe(0);
});

describe("a HAR", () => {
  const flex = (Class, fields) => Object.assign(new Class(), { messageId: "1" }, fields);
  const request = packet("shop.buy", [7]);
  const reply = packet("/1/onResult", { gold: 5, title: "a long enough title" });
  const har = harOf(
    { request, response: reply },
    {
      request: packet("null", [flex(RemotingMessage, { operation: "buy", body: [7] })]),
      response: packet("/1/onResult", flex(AcknowledgeMessage, { body: "sold" })),
    },
    { request, response: reply.subarray(0, -5) },
    { request, response: "<html>NullPointerException</html>", type: "text/html", status: 500 },
    { request, response: packet("/1/onStatus", { description: "Sold out" }) },
    { request, response: packet("", flex(ErrorMessage, { faultString: "No" })) },
  );

  test.each([
    [0, ["0 arguments", "1 0 7", "0 reply", "1 gold 5", '1 title "a long enough title"']],
    [1, ["0 arguments", "1 0 7", '0 reply "sold"']],
    [2, expect.arrayContaining(["0 reply, up to the fault", "1 gold 5"])],
    [3, expect.arrayContaining(['1 text "<html>NullPointerException</html>"'])],
    [4, expect.arrayContaining(["0 fault", '1 description "Sold out"'])],
  ])("opens call %i at its arguments and what can be read of its reply", async (index, rows) => {
    const { inspector } = await inspect(har);
    inspector.showCall(index);
    expect(rowsOf(inspector)).toEqual(rows);
  });

  test("shows the bytes of the selected body, and finds a value by them", async () => {
    const { inspector } = await inspect(har);
    expect(inspector.showCall(0).part.bytes).toEqual(request);
    const { part, tree } = inspector.select(3);
    expect([part.bytes, [...reply.subarray(tree.selection.bytes.start, tree.selection.bytes.end)].slice(-2)]).toEqual([
      reply,
      [4, 5],
    ]);
    inspector.select(2);
    expect(inspector.selectAt(tree.selection.bytes.start, "byte").tree.selection.path).toBe(tree.selection.path);
  });

  test("marks faults in the list of calls", async () => {
    const { entries } = (await inspect(har)).file.calls;
    expect(entries.map(({ values, isFault }) => isFault && values[1])).toEqual([
      false,
      false,
      "200 response unreadable",
      "500 response unreadable",
      "fault: Sold out",
      "fault: No",
    ]);
  });

  test("does not edit a damaged body", async () => {
    const { set } = await inspect(har);
    expect(() => set("entries[2].response.messages[0].value.gold", "number", "1")).toThrow("cannot be read to its end");
  });

  test("has one note for each cause", async () => {
    const damaged = Array.from({ length: 300 }, () => ({ request: "\0\x03\0\0\ufffd", response: reply }));
    const { notes } = await inspect(harOf(...damaged, { request, response: "<html>", type: "text/html" }));
    expect(notes.map(({ text, count }) => [text.slice(0, 30), count])).toEqual([
      ["entries[0].request was damaged", 300],
      ["entries[300].response cannot b", 1],
    ]);
  });
});

test("JSON that is applied unchanged does not pack a ZIP anew", async () => {
  const zip = new Uint8Array([...ZIP.subarray(0, -2), 1, 0, ...Buffer.from("!")]);
  expect((await inspect(zip)).set('["a.sol"]', "JSON", '{"coins": 1, "level": 1}').file.isEdited).toBe(false);
});
