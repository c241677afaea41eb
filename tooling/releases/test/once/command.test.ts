import { decodeSol } from "@amfkit/amf";
import { decodeAmfx } from "@amfkit/amfx";
import { workspaceRoot } from "@amfkit/runtimes";
import { describe, expect, test } from "vitest";
import { Checkout } from "../../src/checkout.ts";
import { DATA, PACKETS } from "../meanings.ts";
import { spell, spellPacket } from "../spelling.ts";
import { STORES, storesWith } from "../stored.ts";

const checkout = new Checkout(workspaceRoot);

describe.each(STORES)("what the command of release $release wrote", ({ pathOf }) => {
  test.each(["request", "flex-reply"])("the document of %s.amfx keeps its meaning", (name) => {
    const xml = checkout.amfkit(["encode", pathOf(`command/${name}.amfx.json`)]);
    expect(spellPacket(decodeAmfx(xml))).toStrictEqual({ version: 3, ...PACKETS[name](3, true) });
  });

  test.each(["gz", "base64"])("an edited save inside %s keeps its meaning", (wrapper) => {
    const document = checkout.amfkit(["decode", pathOf(`command/game.${wrapper}`)]);
    const expected = DATA.game(3);
    expected.player.name = "Bo";
    expect(spell(decodeSol(checkout.amfkit(["encode", "-"], document)).data)).toStrictEqual(expected);
  });
});

describe.each(storesWith("rtmp-body"))("the rtmp-body documents of release $release", ({ pathOf, text }) => {
  const ascii = (letters) => Buffer.from(letters).toString("hex");

  test.each([
    [
      "leading-byte",
      `00 020007${ascii("connect")} 003ff0000000000000 03 0003${ascii("app")} 020004${ascii("live")} 000009`,
    ],
    [
      "chunk-header",
      `020007${ascii("publish")} 004000000000000000 05 020096 ${"78".repeat(105)} c3 ${"78".repeat(45)}`,
    ],
    ["missing-bytes", `02000a${ascii("onMetaData")} 03 0008${ascii("duration")} 004000000000000000`],
    [
      "shared-tables",
      `020004${ascii("join")} 004008000000000000 03 0004${ascii("name")} 020005${ascii("lobby")} 000009 070000`,
    ],
  ])("%s gives the bytes of its message", (name, hex) => {
    const file = `rtmp-body/${name}.json`;
    expect(JSON.parse(text(file)).format).toBe("rtmp-body");
    expect(checkout.amfkit(["encode", pathOf(file)]).toString("hex")).toBe(hex.replaceAll(" ", ""));
  });
});

describe.each(storesWith("proxy"))("the HAR that the proxy of release $release recorded", ({ pathOf }) => {
  test.each([0, 1, 2])("call %i keeps its arguments and its result", (index) => {
    const valueIn = (side) =>
      JSON.parse(checkout.amfkit(["get", pathOf("proxy/calls.har"), `entries[${index}].${side}.messages[0].value`]));
    expect([valueIn("request"), valueIn("response")]).toEqual([
      ["thé", 1.5],
      ["thé", 11.5],
    ]);
  });
});
