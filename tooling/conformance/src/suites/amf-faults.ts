// Inputs that come back byte for byte even when they are read wrongly, so only their meaning can be checked.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as amf from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import type { Suite } from "../suite.ts";

type Read = (bytes: Uint8Array, options: amf.ReadOptions) => unknown;

const readBare: Read = (bytes, options) => amf.decode(bytes, { ...options, version: 0 });

/** Each file, how it is read, and what its warning has to say. */
const WARNINGS: [file: string, read: Read, says: RegExp][] = [
  ["as3-amf0-silent.bin", amf.decodeSol, /c was taken to be a, but is b under as3/],
  ["as3-amf0-date.bin", amf.decodeSol, /o\.e was taken to be o, but is o\.d under as3/],
  ["as3-amf0-bare.bin", readBare, /\[2\] was taken to be \[1\], but is \[0\] under as3/],
  ["every-value.bin", amf.decodeSol, /C\.p was taken to be C, but is B under every-value/],
  ["sol-length-short.bin", amf.decodeSol, /m = 2/],
];

export const cases: Suite = function* (corpus) {
  const load = (file: string): Uint8Array => readFileSync(join(corpus, "faults", file));
  const valueIn = (file: string): unknown => amf.decodePacket(load(file)).messages[0].value;

  for (const [file, expected] of [
    ["request-object.bin", {}],
    ["request-date.bin", new Date(0)],
  ] as const) {
    yield [
      `${file} holds one value twice`,
      () => {
        const value = valueIn(file) as unknown[][];
        assert.deepEqual(value, [[expected, expected]]);
        assert.equal(value[0][0], value[0][1]);
        assert.deepEqual(Buffer.from(fromDocument(toDocument(load(file)))), load(file));
      },
    ];
  }
  for (const [file, read, says] of WARNINGS) {
    yield [
      `${file} is warned of`,
      () => {
        for (const each of [read, toDocument]) {
          const messages: string[] = [];
          each(load(file), { onWarning: ({ message }) => messages.push(message) });
          assert.match(messages.join("\n"), says);
        }
      },
    ];
  }
  yield [
    "BlazeDS's AMF0 list has its items",
    () => {
      const { body } = valueIn("blazeds-amf0-arraycollection.amf") as amf.AcknowledgeMessage;
      assert.deepEqual(body, amf.ArrayCollection.from([1, "a"]));
    },
  ];
};
