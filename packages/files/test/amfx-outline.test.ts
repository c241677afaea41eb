// The tree follows the decoded values, whose order need not be that of the text. An edit must still find its element.
import { expect, it } from "vitest";
import { format } from "../src/formats/amfx/format.ts";
import { Revision } from "../src/tasks/edits/index.ts";
import { Item } from "../src/tasks/outline/index.ts";
import { text } from "./samples.ts";

const amfx = (body) => `<amfx ver="3"><body>${body}</body></amfx>`;
const traits = (...names) => `<traits>${names.map((name) => `<string>${name}</string>`).join("")}</traits>`;
const external = (name, hex) =>
  `<object type="flex.messaging.io.${name}"><traits externalizable="true"/><bytearray>${hex}</bytearray></object>`;

function itemIn(body, path) {
  const revision = new Revision(format, text(amfx(body)));
  const item = ["messages", 0, ...path].reduce((each, step) => each.childNamed(step), new Item(revision.outline.root));
  return { revision, item };
}

it.each([
  ["a key that is a number", ["0"], `<object>${traits("a", "0")}<int>1</int><int>@</int></object>`],
  ["the last of two members with one name", ["a"], `<object>${traits("a", "a")}<int>1</int><int>@</int></object>`],
  [
    "an object that is shown at its <ref>",
    ["0", 0],
    `<object>${traits("a", "0")}<array><int>@</int></array><ref id="1"/></object>`,
  ],
  [
    "a dictionary's entry by its string key",
    ["k"],
    '<dictionary length="2"><int>1</int><int>1</int><string>k</string><int>@</int></dictionary>',
  ],
  [
    "a dictionary's entry after a repeated key",
    ["$value1"],
    '<dictionary length="3"><int>5</int><int>1</int><int>5</int><int>1</int><int>6</int><int>@</int></dictionary>',
  ],
  ["one of several values in a body", [1], "<int>1</int><int>@</int>"],
  ["a key that is a number, in a binary body", ["0"], external("ObjectProxy", "0A0B01036104010330040@01")],
])("edits %s", (_, path, body) => {
  const { revision, item } = itemIn(body.replace("@", "1"), ["value", ...path]);
  const { bytes } = revision.edited(item, { action: "set", draft: { kind: "number", text: "7" } });
  expect(new TextDecoder().decode(bytes)).toBe(amfx(body.replace("@", "7")));
});

it("shows a default, and writes the XML anew to change it", () => {
  const { revision, item } = itemIn("<null/>", ["target"]);
  expect(item.node).toMatchObject({ type: "string", text: "" });
  const edit = { action: "set", draft: { kind: "string", text: "a" } };
  expect(revision.edited(item, edit).editWarnings).toMatchObject([{ code: "REWRITTEN" }]);
});

it("reports an unknown encoding as the file's problem", () => {
  const { problem } = new Revision(format, text(`<?xml version="1.0" encoding="nonesuch"?>${amfx("<null/>")}`));
  expect(problem.message).toContain("nonesuch");
});
