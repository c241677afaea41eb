// Names that mean something to JavaScript, and must be mere data.
import { deepStrictEqual } from "node:assert";
import { decode, encode } from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { ACCEPTED } from "../engine/target.ts";
import { amfxOf, bytesOf, packetOf, type Scenario, text0, text3 } from "./scenario.ts";

/** The key is the container's only own property, it holds `{ x: null }`, and nothing has inherited that. */
function checkIsData(container: unknown, key: string): void {
  deepStrictEqual(Object.keys(container as object), [key]);
  deepStrictEqual({ ...Object.getOwnPropertyDescriptor(container, key)?.value }, { x: null });
  deepStrictEqual([Array.isArray(container), "x" in (container as object), "x" in {}], [false, false, false]);
}

export const KEYS: Record<string, Scenario> = {
  *"the keys 4000000000, __proto__, constructor and length"() {
    for (const key of ["4000000000", "__proto__", "constructor", "length"]) {
      const member3 = bytesOf(text3(key), "0a0b0103780101");
      const member0 = bytesOf(text0(key), "0300017805000009000009");
      const containers = [
        ["array", 3, bytesOf("0901", member3, "01")],
        ["object", 3, bytesOf("0a0b01", member3, "01")],
        ["typed object", 3, bytesOf("0a130343", member3)],
        ["array", 0, bytesOf("08ee6b2801", member0)],
        ["object", 0, bytesOf("03", member0)],
        ["typed object", 0, bytesOf("10000143", member0)],
      ] as const;
      for (const [kind, version, bytes] of containers) {
        const check = (): void => {
          const value = decode(bytes, { version });
          checkIsData(value, key);
          checkIsData(decode(encode(value, { version }), { version }), key);
          checkIsData(decodeAmfx(encodeAmfx(packetOf(value))).messages[0].value, key);
          const json = JSON.stringify(toDocument(bytes, { format: `amf${version}` }));
          deepStrictEqual(Buffer.from(fromDocument(JSON.parse(json))), bytes);
        };
        yield [`${key} in an AMF${version} ${kind}`, ACCEPTED, check];
      }
      const item = `<item name="${key}"><object><traits><string>x</string></traits><null/></object></item>`;
      const read = (): unknown => decodeAmfx(amfxOf(`<array ecma="true">${item}</array>`)).messages[0].value;
      yield [`${key} in an AMFX array`, ACCEPTED, () => checkIsData(read(), key)];
    }
  },
};
