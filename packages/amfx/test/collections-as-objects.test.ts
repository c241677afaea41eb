import { ArrayCollection, ObjectProxy } from "@amfkit/amf";
import { expect, test } from "vitest";
import { decodeAmfx, encodeAmfx } from "../src/index.ts";

test("collectionsAsObjects writes no externalizable, and keeps what is shared", () => {
  const inner = ArrayCollection.of(2);
  const value = ArrayCollection.of(inner, inner, new ObjectProxy({ a: 1 }));
  const options = { collectionsAsObjects: true, arrayCollections: true };
  const text = encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value }] }, options);
  const start = '<object type="flex.messaging.io.ArrayCollection">';
  expect(text).toContain(
    `${start}<traits><string>source</string></traits><array length="3">` +
      `${start}<traits id="0"/><array length="1"><int>2</int></array></object><ref id="2"/>` +
      "<object><traits><string>a</string></traits><int>1</int></object></array></object>",
  );
  expect(decodeAmfx(text).messages[0].value).toStrictEqual(ArrayCollection.of(inner, inner, { a: 1 }));
});
