import { brotliCompressSync, brotliDecompressSync, gzipSync } from "node:zlib";
import { parsePath } from "@amfkit/amf/document";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { jsonAt, openFile, setValue } from "../src/index.ts";
import { Revision } from "../src/tasks/edits/index.ts";
import { Item } from "../src/tasks/outline/index.ts";
import { hex, join, text } from "./samples.ts";

const packet = (target, value) =>
  join(
    hex("0000 0000 0001 00"),
    Uint8Array.of(target.length),
    target,
    hex("0002"),
    "/1",
    hex("000000"),
    Uint8Array.of(value.length),
    value,
  );
const ONE_AND_A_HALF = hex("00 3FF8000000000000");
const TWO = hex("00 4000000000000000");
const call = (value) => packet("a.b", join(hex("0A 00000001"), value));
const reply = (value) => packet("/1/onResult", value);
/** The save `s` with the integer `coins`. */
const save = (coins) =>
  join(
    hex("00BF 0000001A"),
    "TCSO",
    hex("0004 00000000 0001"),
    "s",
    hex("00000003 0B"),
    "coins",
    Uint8Array.of(4, coins, 0),
  );

const spelled = (bytes, encoding = "base64") => Buffer.from(bytes).toString(encoding);
const AMF = "application/x-amf";
const sent = (body, length) => ({
  method: "POST",
  url: "http://example.test/gateway",
  headers: length ? [{ name: "Content-Length", value: String(length) }] : [],
  postData: { mimeType: AMF, ...body },
});
const received = (bytes, mimeType = AMF) => ({
  status: 200,
  content: { size: bytes.length, mimeType, encoding: "base64", text: spelled(bytes) },
});
const PAGE = { request: { method: "GET", url: "http://example.test/" }, response: received(text("10"), "text/html") };
const harText = (...entries) => JSON.stringify({ log: { version: "1.2", entries: [PAGE, ...entries] } }, null, 2);
const har = (...entries) => text(harText(...entries));

async function read(file, options = {}) {
  const warnings = [];
  const { content, format } = await openFile(file, { ...options, onWarning: ({ message }) => warnings.push(message) });
  const place = (path) => content.placeOf(parsePath(path));
  return {
    content,
    format,
    warnings,
    get: (path) => JSON.parse([...jsonAt(place(path))].join("")),
    set: (path, value) => join(...setValue(place(path), () => value).pieces),
  };
}

describe("a HAR", () => {
  const ARGUMENT = "entries[1].request.messages[0].value[0]";
  const RESULT = "entries[1].response.messages[0].value";
  const CALL = call(ONE_AND_A_HALF);
  const TEXT_CALL = call(join(hex("02 0002"), "é"));

  it.each([
    ["base64", sent({ text: spelled(CALL), encoding: "base64" }), 1.5],
    ["Latin-1", sent({ text: spelled(CALL, "latin1") }, CALL.length), 1.5],
    ["windows-1252", sent({ text: spelled(call(hex("00 4080000000000000")), "latin1").replace("\x80", "€") }, 33), 512],
    ["UTF-8", sent({ text: spelled(TEXT_CALL, "utf8") }, TEXT_CALL.length), "é"],
    ["gzip", sent({ text: spelled(gzipSync(CALL)), encoding: "base64" }), 1.5],
  ])("gives a request that is kept as %s", async (_, request, argument) => {
    const { get, warnings } = await read(har({ request }));
    expect([get(ARGUMENT), warnings]).toEqual([argument, []]);
  });

  it("says that it guessed a charset, even against a bodySize that was worked out from the text", async () => {
    for (const bodySize of [undefined, CALL.length + 1]) {
      const { get, warnings } = await read(har({ request: { ...sent({ text: spelled(CALL, "latin1") }), bodySize } }));
      expect([get(ARGUMENT), warnings]).toEqual([1.5, [expect.stringMatching(/^entries\[1\]\.request: .*Latin-1/)]]);
    }
  });

  it.each([
    [sent({ text: spelled(CALL, "utf8") }, CALL.length), "was damaged"],
    [sent({ text: spelled(CALL, "utf8") }), "was damaged"],
    [sent({}, 33), "left out its body of 33 bytes"],
    [sent({ _file: "1.dat" }), "is kept in 1.dat"],
    [sent({ text: spelled(CALL.subarray(0, 30)), encoding: "base64" }), "cannot be read"],
  ])("says why a request cannot be read, and still gives the reply (%#)", async (request, reason) => {
    const { get, content, warnings } = await read(har({ request, response: received(reply(TWO)) }));
    expect(() => get("entries[1].request")).toThrow(reason);
    expect(get(RESULT)).toBe(2);
    const { entries } = JSON.parse([...content.json({ plain: true })].join(""));
    expect(entries[1].request).toEqual({ unreadable: expect.stringContaining(reason) });
    expect(warnings).toEqual([expect.stringContaining(reason)]);
  });

  it("lists its calls under the HAR's own numbers, whatever type the server gave", async () => {
    const damaged = { request: sent({ text: spelled(CALL, "utf8") }) };
    const untyped = { request: { method: "POST", url: "/x?token=1" }, response: received(reply(TWO), "text/html") };
    const plain = { request: { method: "POST", url: "/y" }, response: received(text("0401"), "text/plain") };
    const { content, get } = await read(har(damaged, plain, untyped));
    const calls = new Item(content.outline().root).childNamed("entries").children;
    expect(calls.map(({ node }) => `${node.key} ${node.text}`)).toEqual(["1 a.b", "3 POST /x"]);
    expect(get("entries[2]")).toEqual({ method: "POST", url: "/y", status: 200 });
    expect(() => get("entries[9]")).toThrow("The file has entries[1], entries[3].");
  });

  it("takes an untyped binary body for bare AMF with a warning, and one of another type never", async () => {
    const entryOf = (type) => ({ request: { method: "POST" }, response: received(hex("04 01"), type) });
    const { get, warnings } = await read(har(entryOf("application/octet-stream"), entryOf("application/x-protobuf")));
    expect([get("entries[1].response"), warnings]).toEqual([1, [expect.stringContaining("taken for amf3")]]);
    expect(() => get("entries[2].response")).toThrow("There is no");
  });

  it("changes a body and its sizes, and no other text", async () => {
    const withReply = (bytes) => ({
      response: { ...received(bytes), bodySize: bytes.length, headers: sent({}, bytes.length).headers },
      time: "TIME",
    });
    const fileOf = (bytes) =>
      text(`\ufeff${harText(withReply(bytes)).replace('"TIME"', "1.50").replaceAll("\n", "\r\n")}`);
    expect((await read(fileOf(reply(TWO)))).set(RESULT, true)).toEqual(fileOf(reply(hex("01 01"))));
  });

  it("keeps a changed body as text if it can, and refuses a request that would be damaged", async () => {
    const response = { content: { mimeType: AMF, text: spelled(reply(TWO), "utf8") } };
    const { set } = await read(har({ request: sent({ text: spelled(call(TWO), "utf8") }, 33), response }));
    const entryOf = (file) => JSON.parse(spelled(file, "utf8")).log.entries[1];
    expect(entryOf(set(ARGUMENT, "é")).request).toEqual(sent({ text: spelled(TEXT_CALL, "utf8") }, TEXT_CALL.length));
    expect(() => set(ARGUMENT, 1.5)).toThrow("cannot hold the changed bytes");
    const { content } = entryOf(set(RESULT, 1.5)).response;
    expect(content).toEqual({ mimeType: AMF, encoding: "base64", text: spelled(reply(ONE_AND_A_HALF)) });
    expect(() => set("entries[1].url", "x")).toThrow("entries[1].url is not inside a save or a packet");
  });

  it("is edited through its outline", async () => {
    const { reader, bytes } = await openFile(har({ response: received(reply(TWO)) }));
    const revision = new Revision(reader, bytes);
    const item = parsePath(RESULT).reduce((parent, step) => parent.childNamed(step), new Item(revision.outline.root));
    const edited = revision.edited(item, { action: "set", draft: { kind: "number", text: "1.5" } });
    expect(edited.bytes).toEqual(har({ response: received(reply(ONE_AND_A_HALF)) }));
  });

  it("takes bodies from its archive, and changes one without changing its twin", async () => {
    const entry = { response: { content: { mimeType: AMF, _file: "1.dat" } } };
    const before = await read(zipSync({ "har.har": har(entry, entry), "1.dat": reply(TWO) }));
    const { get } = await read(before.set(RESULT, 1.5));
    expect([get(RESULT), get(RESULT.replace("1", "2"))]).toEqual([1.5, 2]);
  });

  it("holds all its bodies to one limit", async () => {
    const entry = { response: received(gzipSync(reply(join(hex("02 00F0"), "x".repeat(240))))) };
    const { get } = await read(har(entry, entry, entry), { maxOutputBytes: 600 });
    expect(() => get(RESULT)).toThrow("past 600 bytes");
  });

  it("is not edited if a key stands twice, since readers differ on which counts", async () => {
    const twice = harText({ response: received(reply(TWO)) }).replaceAll('"text":', '"text": "", "text":');
    const { set } = await read(text(twice));
    expect(() => set(RESULT, 1)).toThrow(/The HAR: .*"text"/);
  });

  it("names the place where its JSON is cut off", async () => {
    const { content } = await read(har().subarray(0, 90));
    expect(() => content.outline()).toThrow(/The HAR: .*line/);
  });
});

describe("an archive of saves", () => {
  const mtime = new Date(2011, 9, 19, 13, 25, 8);
  const zipOf = (files, level = 0) => zipSync(files, { level, mtime });
  const FILES = { "s.sol": save(1), "s (2).sol": save(2), "notes.txt": text("é"), "__MACOSX/._s.sol": hex("00") };

  it.each([0, 6])("gives and changes each save by its name, at level %i", async (level) => {
    const { get, set } = await read(zipOf(FILES, level));
    expect(get("")).toEqual({ "s.sol": { coins: 1 }, "s (2).sol": { coins: 2 } });
    expect(set('["s (2).sol"].coins', 9)).toEqual(zipOf({ ...FILES, "s (2).sol": save(9) }, level));
    expect(() => get("coins")).toThrow('The file has ["s.sol"], ["s (2).sol"].');
  });

  it("needs no name for its only save", async () => {
    const { get, set } = await read(zipOf({ "s.sol": save(1) }));
    expect([get("coins"), unzipSync(set("coins", 9))["s.sol"]]).toEqual([1, save(9)]);
    expect(() => set('["t.sol"]', 9)).toThrow("There is no");
  });

  it("shows the other saves when one is damaged", async () => {
    const { get, warnings } = await read(zipOf({ "a.sol": save(1).subarray(0, 28), "b.sol": save(2) }));
    expect(get("")).toEqual({ "a.sol": { unreadable: warnings[0] }, "b.sol": { coins: 2 } });
  });

  it("refuses a wrong checksum, a cut, other content, and more than the limit", async () => {
    const zip = zipOf({ "s.sol": save(1) });
    const failure = async (file, options) => expect((await read(file, options)).content.outline);
    (await failure(zip.with(30 + "s.sol".length + save(1).length - 2, 7))).toThrow("checksum of s.sol");
    (await failure(zip.subarray(0, 70))).toThrow("damaged or cut off");
    (await failure(zipOf({ "a.txt": text("a") }))).toThrow("no .sol and no .har");
    (await failure(zipOf({ "s.sol": new Uint8Array(5000) }, 6), { maxOutputBytes: 4000 })).toThrow("past 4000 bytes");
  });

  it("unpacks no more of a file than its stated size", async () => {
    const zip = zipOf({ "s.sol": new Uint8Array(5000) }, 6);
    const view = new DataView(zip.buffer);
    view.setUint32(view.getUint32(zip.length - 6, true) + 24, 10, true);
    expect((await read(zip, { maxOutputBytes: 4000 })).content.outline).toThrow("checksum");
  });
});

describe("a dump of localStorage", () => {
  const storage = (coins) => ({
    theme: "x".repeat(5000),
    "h/a.swf/s": spelled(save(1)),
    "h/b.swf/s": spelled(save(coins)),
  });
  const named = (items) => Object.entries(items).map(([name, value]) => ({ name, value }));

  it.each([
    ["JSON", (items) => JSON.stringify(items, null, 1)],
    ["a JSON string", (items) => JSON.stringify(JSON.stringify(items))],
    ["a console's string", (items) => `'${JSON.stringify(items)}'\n`],
    ["entries", (items) => JSON.stringify(Object.entries(items))],
    ["Playwright's state", (items) => JSON.stringify({ cookies: [], origins: [{ localStorage: named(items) }] })],
    [
      "a table",
      (items) =>
        Object.entries(items)
          .map((row) => row.join("\t"))
          .join("\r\n"),
    ],
  ])("gives its saves as %s, and changes one of two that are equal", async (_, dump) => {
    const { format, get, set } = await read(text(dump(storage(1))));
    expect([format, get("")]).toEqual(["localstorage", { "h/a.swf/s": { coins: 1 }, "h/b.swf/s": { coins: 1 } }]);
    expect(set('["h/b.swf/s"].coins', 9)).toEqual(text(dump(storage(9))));
  });

  it("is refused in a code page, since an edit would spoil its other text", async () => {
    const file = Buffer.from(JSON.stringify({ name: "Zoë", ...storage(1) }), "latin1");
    await expect(read(file).then(({ get }) => get(""))).rejects.toThrow("not UTF-8");
  });

  it("is not taken for one if no value is a save", async () => {
    await expect(openFile(text('{"a": "AAAA", "b": {"c": "AL8AAAAaVENTTwAE"}}'))).rejects.toThrow("is JSON");
  });
});

describe("the captures of other tools", () => {
  const ARGUMENT = "entries[1].request.messages[0].value[0]";
  const RESULT = "entries[1].response.messages[0].value";
  const CALL = call(ONE_AND_A_HALF);
  const codings = { br: { decode: (bytes) => brotliDecompressSync(bytes), encode: brotliCompressSync } };

  it("reads and writes the bytes that mitmproxy keeps as lone surrogates", async () => {
    const file = await read(har({ request: sent({ text: spelled(CALL, "latin1").replace("\xf8", "\udcf8") }) }));
    expect([file.get(ARGUMENT), file.warnings]).toEqual([1.5, []]);
    const edited = file.set(ARGUMENT, 19.5);
    expect(spelled(edited, "utf8")).toContain("@3\\udc80");
    expect((await read(edited)).get(ARGUMENT)).toBe(19.5);
  });

  it.each([[brotliCompressSync], [join]])(
    "reads a reply that is labelled Brotli, compressed or not (%#)",
    async (pack) => {
      const response = { ...received(pack(reply(TWO))), headers: [{ name: "Content-Encoding", value: "br" }] };
      const file = await read(har({ request: sent({}), response }), { codings });
      expect(file.get(RESULT)).toBe(2);
      const stored = JSON.parse(spelled(file.set(RESULT, 1.5), "utf8")).log.entries[1].response.content.text;
      expect(stored).toBe(spelled(pack(reply(ONE_AND_A_HALF))));
    },
  );

  it("reads text that is labelled base64", async () => {
    const response = received(reply(ONE_AND_A_HALF));
    response.content.text = spelled(reply(ONE_AND_A_HALF), "latin1");
    expect((await read(har({ request: sent({}), response }))).get(RESULT)).toBe(1.5);
  });

  it.each([
    ["Playwright", /"attach"/],
    ["WebInspector", /DevTools.*proxy/],
    ["Other", /again with a proxy/],
  ])("gives advice on a damaged request that fits %s", async (name, advice) => {
    const entries = [PAGE, { request: sent({ text: spelled(CALL, "utf8") }) }];
    const file = await read(text(JSON.stringify({ log: { creator: { name }, entries } })));
    expect(() => file.get(ARGUMENT)).toThrow(advice);
  });

  it("opens and edits Fiddler's archive as a HAR", async () => {
    const request = (body) =>
      join(`POST http://example.test/a HTTP/1.1\r\nContent-Length: ${body.length}\r\n\r\n`, body);
    const packed = gzipSync(reply(TWO));
    const head =
      "HTTP/1.1 200 OK\r\nContent-Type: application/x-amf\r\nContent-Encoding: gzip\r\nTransfer-Encoding: chunked";
    const files = {
      "raw/10_c.txt": request(CALL),
      "raw/10_s.txt": join(`${head}\r\n\r\n${packed.length.toString(16)}\r\n`, packed, "\r\n0\r\n\r\n"),
      "raw/10_m.xml": text("<Session/>"),
      "raw/9_c.txt": text("GET http://example.test/ HTTP/1.1\r\n\r\n"),
    };
    const file = await read(zipSync(files));
    const paths = [ARGUMENT, RESULT, "entries[1].status", "entries[0].url"];
    expect(paths.map(file.get)).toEqual([1.5, 2, 200, "http://example.test/"]);
    const edited = request(call(join(hex("02 0001"), "x")));
    expect(unzipSync(file.set(ARGUMENT, "x"))).toEqual({ ...files, "raw/10_c.txt": edited });
  });

  it("names Charles's archive", async () => {
    const { content } = await read(zipSync({ "0-meta.json": text("{}"), "0-req.dat": CALL }));
    expect(() => content.outline()).toThrow(/Charles session.*\.har/);
  });
});
