import { decode, decodePacket, decodeSol } from "@amfkit/amf";
import { fromDocument, setAt, toDocument } from "@amfkit/amf/document";
import { decodeAmfx } from "@amfkit/amfx";
import { describe, expect, test } from "vitest";
import { DATA, NUMBERED, PACKETS } from "./meanings.ts";
import { spell, spellPacket } from "./spelling.ts";
import { fromHex, STORES } from "./stored.ts";

/** `game.v3.sol` is the data `game`, in version 3, as a save. */
function partsOf(file) {
  const [name, tag, kind] = file.split(".");
  const version = Number(tag.slice(1));
  return { name, version, kind, format: kind === "amf" ? `amf${version}` : kind };
}

function expectMeaning(file, bytes) {
  const { name, version, kind } = partsOf(file);
  if (kind === "packet") {
    expect(spellPacket(decodePacket(bytes))).toStrictEqual({ version, ...PACKETS[name](version, false) });
  } else if (kind === "sol") {
    const { data, ...header } = decodeSol(bytes);
    expect([header, spell(data)]).toStrictEqual([{ name, version }, DATA[name](version, true)]);
  } else {
    expect(spell(decode(bytes, { version }))).toStrictEqual(DATA[name](version, false));
  }
}

const READERS = {
  value: (bytes, options) => decode(bytes, { ...options, version: 0 }),
  save: (bytes, options) => decodeSol(bytes, options).data,
  request: (bytes, options) => decodePacket(bytes, options).messages[0].value,
  reply: (bytes, options) => decodePacket(bytes, options).messages[0].value,
};

describe.each(STORES)("what release $release wrote", ({ list, bytes, text, rows }) => {
  const files = list("amf").filter((file) => !file.endsWith(".json"));
  const documentOf = (file) => JSON.parse(text(`amf/${file}.json`));

  test.each(files)("%s keeps its meaning", (file) => expectMeaning(file, bytes(`amf/${file}`)));

  test.each(files)("%s comes back from its stored document, and from a new one", (file) => {
    const stored = bytes(`amf/${file}`);
    expect(fromDocument(documentOf(file))).toEqual(stored);
    const fresh = JSON.stringify(toDocument(stored, { format: partsOf(file).format }));
    expect(fromDocument(JSON.parse(fresh))).toEqual(stored);
  });

  test.each(files.filter((file) => /^root(-after.*)?\.v0\.sol$/.test(file)))(
    "an edit through a reference in %s reaches its target",
    (file) => {
      const expected = { ...DATA[partsOf(file).name](0, true), second: { n: 20 }, third: { n: 30 } };
      for (const document of [documentOf(file), toDocument(bytes(`amf/${file}`))]) {
        setAt(document, "pick.n", 20);
        setAt(document, "child.parent.third.n", 30);
        expect(spell(decodeSol(fromDocument(document)).data)).toStrictEqual(expected);
      }
    },
  );

  test.each(list("amfx"))("%s keeps its meaning", (file) => {
    const expected = { version: 3, ...PACKETS[file.split(".")[0]](3, true) };
    expect(spellPacket(decodeAmfx(bytes(`amfx/${file}`)))).toStrictEqual(expected);
  });

  const numbered = rows("numberings.jsonl").map((row) => {
    return [`${row.graph}, as a ${row.place} in the ${row.amf0References ?? "default"} numbering,`, row];
  });

  test.each(numbered)("%s keeps its meaning", (_, { graph, place, amf0References, recognised, hex }) => {
    const expected = NUMBERED[graph][place === "request" ? "arguments" : "entries"];
    expect(spell(READERS[place](fromHex(hex), { amf0References }))).toStrictEqual(expected);
    // ActionScript 3 writes these very bytes for a call that passes its first date twice, so they must be named.
    const isAlsoFlash = graph === "early" && place === "request" && amf0References === "arguments-not-counted";
    if (recognised && !isAlsoFlash) expect(spell(READERS[place](fromHex(hex), {}))).toStrictEqual(expected);
  });

  test.each(numbered)("%s comes back from its stored documents", (_, { hex, documents }) => {
    for (const document of documents) expect(Buffer.from(fromDocument(document)).toString("hex")).toBe(hex);
  });
});
