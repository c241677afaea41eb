import { decodeSol } from "@amfkit/amf";
import { decodeAmfx } from "@amfkit/amfx";
import { workspaceRoot } from "@amfkit/runtimes";
import { describe, expect, test } from "vitest";
import { Checkout } from "../../src/checkout.ts";
import { DATA, PACKETS } from "../meanings.ts";
import { spell, spellPacket } from "../spelling.ts";
import { STORES } from "../stored.ts";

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
