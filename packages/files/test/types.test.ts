import {
  AcknowledgeMessage,
  ArrayCollection,
  AsyncMessage,
  CommandMessage,
  EcmaArray,
  ErrorMessage,
  encode,
  encodePacket,
  encodeSol,
  ObjectVector,
  RemotingMessage,
  typed,
  Xml,
} from "@amfkit/amf";
import { encodeAmfx } from "@amfkit/amfx";
import { sampleFlv } from "@amfkit/samples/flv";
import { describe, expect, it } from "vitest";
import { openFile } from "../src/index.ts";
import { TypeSurvey } from "../src/tasks/types/index.ts";
import { text } from "./samples.ts";

async function surveyed(...files) {
  const warnings = [];
  const survey = new TypeSurvey({ onWarning: ({ message }) => warnings.push(message) });
  for (const file of files) survey.add(await openFile(file));
  const source = [...survey.finish()].join("");
  return {
    source,
    warnings,
    code: source
      .replace(/^(\/\/|\/\*\*).*$/gm, "")
      .replace(/\s+/g, " ")
      .trim(),
  };
}
const codeFor = async (...files) => (await surveyed(...files)).code;

const save = (name, data) => encodeSol({ name, version: 3, data });
const packetOf = (...messages) => ({ version: 3, headers: [], messages });
const call = (target, args, response = "/1") => ({ target, response, value: args });
const reply = (value, target = "/1/onResult") => ({ target, response: "", value });
const file = (...messages) => encodePacket(packetOf(...messages));
const body = (bytes) => ({
  mimeType: "application/x-amf",
  encoding: "base64",
  text: Buffer.from(bytes).toString("base64"),
});
function har(...exchanges) {
  const entries = exchanges.map(([sent, received]) => ({
    request: { method: "POST", url: "/amf", postData: sent instanceof Uint8Array ? body(sent) : sent },
    response: { content: body(received) },
  }));
  return text(JSON.stringify({ log: { version: "1.2", entries } }));
}

describe("the types of values", () => {
  it("merges every sample of a class, wherever it stands", async () => {
    const first = save("slot1", { bag: [typed("game.Item", { id: 1, note: null })], coins: 1 });
    const second = save("slot2", { bag: [], held: typed("game.Item", { id: "x", found: new Date(0) }), coins: 2.5 });
    expect(await codeFor(first, second)).toBe(
      "export interface SaveData { bag: Item[]; coins: number; held?: Item; } " +
        "export interface Item { id: number | string; note?: null; found?: Date; }",
    );
  });

  it("keeps saves apart that have nothing in common", async () => {
    expect(await codeFor(save("settings", { volume: 1 }), save("Ada", { hp: 1 }), save("Bob", { hp: 1, mp: 1 }))).toBe(
      "export interface SettingsSave { volume: number; } export interface AdaSave { hp: number; mp?: number; }",
    );
  });

  it.each([
    [[1, "a", undefined], "(number | string | undefined)[]"],
    [[], "unknown[]"],
    [{}, "Record<string, unknown>"],
    [[{ a: 1 }, { b: true }], "{ a?: number; b?: boolean; }[]"],
    [{ 17: "a", 23: "b", size: 2 }, "{ size: number; [index: number]: string; }"],
    [[new EcmaArray({ a: 1 })], "(EcmaArray & { a: number; })[]"],
    [[Int32Array.of(1), Float64Array.of(1), Uint8Array.of(1)], "(Float64Array | Int32Array | Uint8Array)[]"],
    [ArrayCollection.from([new Xml("<a/>")]), "ArrayCollection<Xml>"],
    [ObjectVector.from(["a"]), "ObjectVector<string>"],
    [new Map([[true, [null]]]), "Map<boolean, null[]>"],
  ])("spells %o", async (value, type) => {
    expect(await codeFor(save("s", { value }))).toContain(`interface SaveData { value: ${type}; }`);
  });

  it("names what holds itself", async () => {
    const [node, list] = [{ name: "a" }, [1]];
    node.children = [{ parent: node }];
    list.push(list);
    expect(await codeFor(save("s", { node, list }))).toBe(
      "export interface SaveData { node: Node; list: List; } " +
        "export interface Node { name: string; children: { parent: Node; }[]; } export type List = (List | number)[];",
    );
  });

  it("gives an object that is in two places the members of both", async () => {
    const shared = { a: 1 };
    expect(await codeFor(save("s", { first: [shared, { b: 1 }], second: [{ c: 1 }, shared] }))).toBe(
      "export interface SaveData { first: FirstItem[]; second: FirstItem[]; } " +
        "export interface FirstItem { a?: number; b?: number; c?: number; }",
    );
  });

  it("stays small for values that are deep and shared", async () => {
    let value = {};
    for (let level = 0; level < 900; level++) value = level % 2 ? { a: value } : { a: value, b: value };
    expect((await codeFor(encode(value))).length).toBeLessThan(60_000);
  });

  it("tells classes of one name apart, and hides no global", async () => {
    const names = ["shop.Item", "game.Item", "java.util.Date", "class", "1é"];
    const code = await codeFor(encode(names.map((name) => typed(name, {}))));
    expect(code).toContain("type Value = (ShopItem | Item | UtilDate | Class | Type1e)[];");
  });

  it("keeps names from the wire as text", async () => {
    const name = '*/ evil(); "\u2028\u001b @ts-ignore';
    const { source } = await surveyed(save(name, { [name]: typed(name, { new: 1 }) }), file(call(`${name}.new`, [])));
    const quoted = String.raw`"*/ evil(); \"\u2028\u001b @ts-ignore"`;
    expect(source).toContain(`  ${quoted}: EvilTsIgnore;\n`);
    expect(source).toContain(String.raw`/** The class "*\/ evil(); \"\u2028\u001b \u0040ts-ignore". */`);
    expect(source).toContain('  "new"(): unknown;');
    for (const comment of source.match(/^\/\*\*.*/gm)) expect(comment.indexOf("*/")).toBe(comment.length - 2);
  });
});

describe("the types of services", () => {
  const remote = (operation, args, messageId) =>
    call("null", [new RemotingMessage({ destination: "shop", operation, body: args, messageId })]);
  const answer = (result, correlationId) => reply(new AcknowledgeMessage({ body: result, correlationId }));

  it("pairs a batch's results by number, and merges the calls of a method", async () => {
    const first = [
      file(call("a.Shop.buy", [1], "/1"), call("a.Shop.list", [], "/2")),
      file(reply(["x"], "/2/onResult"), reply(true)),
    ];
    const second = [file(call("a.Shop.buy", ["id", 2])), file(reply({ code: "x" }, "/1/onStatus"))];
    const { code, source, warnings } = await surveyed(har(first, second));
    expect(code).toBe(
      "export interface ShopService { buy(arg1: number | string, arg2?: number): boolean; list(): string[]; } " +
        "export interface Fault { code: string; }",
    );
    expect(source).toContain('client.service<ShopService>("a.Shop"), on a client with style: "plain"');
    expect(warnings).toEqual([]);
  });

  it.each([
    ["AMF", file],
    ["AMFX", (message) => text(encodeAmfx(packetOf({ ...message, target: "", response: "" })))],
  ])("pairs Flex's messages by their ids, in any order of files, in %s", async (_, fileOf) => {
    const ping = call("null", [new CommandMessage({ operation: 5, messageId: "C" })]);
    const messages = [
      answer("x", "B"),
      remote("count", [], "A"),
      answer(null, "C"),
      remote("name", [1], "B"),
      answer(3, "A"),
      ping,
    ];
    const { code, warnings } = await surveyed(...messages.map((message) => fileOf(message)));
    expect([code, warnings]).toEqual([
      "export interface ShopService { count(): number; name(arg1: number): string; }",
      [],
    ]);
  });

  it("pairs files by number only if their order leaves no doubt", async () => {
    const [one, two, three, four] = [call("s.a", []), reply(1), call("s.b", []), reply("x")].map((each) => file(each));
    const inTurns = await surveyed(one, two, three, four);
    expect(inTurns.code).toContain("{ a(): number; b(): string; }");
    expect(inTurns.warnings).toEqual([expect.stringContaining("call of the same number")]);
    const repliesFirst = await surveyed(two, one, four, three);
    expect(repliesFirst.code).toContain("{ a(): unknown; b(): unknown; } export type Result = number | string;");
    expect(repliesFirst.warnings).toEqual([expect.stringContaining("No call was found for 2 results")]);
  });

  it("keeps the result of a request that the browser damaged", async () => {
    const damaged = { text: Buffer.from(file(call("shop.price", [1.5]))).toString() };
    const { code, warnings } = await surveyed(har([damaged, file(reply(2))]));
    expect([code, warnings]).toEqual(["export type ShopPriceResult = number;", [expect.stringContaining("damaged")]]);
  });

  it("leaves out a method that the client's proxy would not call", async () => {
    const { source } = await surveyed(file(call("s.then", [])));
    expect(source).toContain('{\n  // "then" can be called only with client.call().\n}');
  });

  it("gives the bodies of published messages, and no result for a fault", async () => {
    const published = new AsyncMessage({ destination: "chat", body: { text: "hi" } });
    const poll = file(reply(new CommandMessage({ operation: 4, body: [published] })));
    const fault = file(reply(new ErrorMessage({ correlationId: "A" }), "/1/onStatus"));
    const code = await codeFor(poll, file(remote("buy", [], "A")), fault);
    expect(code).toContain("interface ChatMessage { text: string; }");
    expect(code).toContain("{ buy(): unknown; } export type Fault = ErrorMessage;");
  });
});

it("types each script tag of an FLV by its name", async () => {
  const code = await codeFor(sampleFlv());
  expect(code).toMatch(/type OnMetaDataValues = \[name: "onMetaData", arg1: .*duration: number/);
});
