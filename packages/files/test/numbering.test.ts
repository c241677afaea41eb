import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { openFile } from "../src/index.ts";
import { convert, encodePlain } from "../src/tasks/convert/index.ts";
import { Revision } from "../src/tasks/edits/index.ts";
import { Item } from "../src/tasks/outline/index.ts";
import { hex, join, text } from "./samples.ts";

function save(entries, { name = "s", version = 0 } = {}) {
  const body = join(text("TCSO"), hex("0004 00000000 0001"), text(name), hex(`0000000${version} ${entries}`));
  return join(hex(`00BF ${body.length.toString(16).padStart(8, "0")}`), body);
}

/** a = { n: null }, b = { n: null }, c = reference 1: a to ActionScript 2, and b to ActionScript 3. */
const DOUBTFUL = "0001 61 03 0001 6E 05 000009 00  0001 62 03 0001 6E 05 000009 00  0001 63 07 0001 00";
/** a = {}, c = reference 0, d = a date. With a time zone, only ActionScript 3 can have written it. */
const as3Entries = (zone) => `0001 61 03 000009 00  0001 63 07 0000 00  0001 64 0B 0000000000000000 ${zone} 00`;

async function converted(bytes, target, options = {}) {
  const said = [];
  const listeners = { onLoss: (message) => said.push(message), onWarning: ({ message }) => said.push(message) };
  const result = await convert({ format: "sol", bytes }, { format: "sol", ...target }, { ...options, ...listeners });
  return { bytes: new Uint8Array(result), said: said.join("\n") };
}

describe("a new AMF0 save", () => {
  it("keeps the as3 numbering that was detected", async () => {
    const { bytes, said } = await converted(save(as3Entries("003C")), { name: "t" });
    expect(bytes).toEqual(save(as3Entries("0000"), { name: "t" }));
    expect(said).toContain("are written as as3");
  });

  it("keeps the as3 numbering that was named", async () => {
    const { bytes } = await converted(save(DOUBTFUL), { name: "t" }, { amf0References: "as3" });
    expect(bytes).toEqual(save(DOUBTFUL, { name: "t" }));
  });

  it("says that another numbering gives way to the usual one", async () => {
    const { said } = await converted(save(DOUBTFUL), { name: "t" }, { amf0References: "spec" });
    expect(said).toContain("were numbered as spec");
  });

  it("says how it is numbered if it comes from AMF3 or from ordinary JSON", async () => {
    const amf3 = save("03 61 0A 0B 01 01 00  03 63 0A 00 00", { version: 3 });
    expect((await converted(amf3, { version: 0 })).said).toContain("as ActionScript 2 numbers them");
    const said = [];
    const target = { format: "sol", name: "s", version: 0 };
    await encodePlain({ a: { me: { $cycle: "/a" } } }, target, { onWarning: ({ message }) => said.push(message) });
    expect(said.join()).toContain("as ActionScript 2 numbers them");
  });
});

async function edited(bytes, path, edit, options) {
  const revision = new Revision((await openFile(bytes)).reader, bytes, options);
  const item = path.reduce((parent, step) => parent.childNamed(step), new Item(revision.outline.root));
  return revision.edited(item, edit);
}

describe("an edit of an outline", () => {
  const draft = { kind: "number", text: "1" };

  it.each([
    [["a", "n"], { action: "set", draft }],
    [["a", "n"], { action: "remove" }],
    [["a"], { action: "add", name: "m", draft }],
  ])("warns if a reference in doubt leads to %j (%j), unless the numbering is named", async (path, edit) => {
    expect((await edited(save(DOUBTFUL), path, edit)).editWarnings[0].message).toContain("a reference in doubt");
    expect((await edited(save(DOUBTFUL), path, edit, { amf0References: "sol-root-is-0" })).editWarnings).toEqual([]);
  });

  it("warns inside an archive too", async () => {
    const revision = await edited(zipSync({ "s.sol": save(DOUBTFUL) }), ["s.sol", "a", "n"], { action: "remove" });
    expect(revision.editWarnings[0].message).toMatch(
      /^\["s\.sol"\]: The edit changes the object that a reference in doubt/,
    );
  });

  it("keeps as3 for the one save of an archive that had it", async () => {
    const zip = zipSync({ "s.sol": save(as3Entries("003C")), "t.sol": save(DOUBTFUL) });
    const root = new Item((await edited(zip, ["s.sol", "d"], { action: "remove" })).outline.root);
    expect(root.children.map((part) => part.childNamed("c").node.text)).toEqual(['["s.sol"].a', '["t.sol"].a']);
  });

  it("goes on reading as as3 once the evidence for it is removed", async () => {
    const revision = await edited(save(as3Entries("003C")), ["d"], { action: "remove" });
    expect(revision.editWarnings[0].message).toContain("the bytes no longer show that");
    expect(revision.outline.root.children.at(1).text).toBe("a");
  });
});
