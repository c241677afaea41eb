import { type AmfVersion, decodeAll, encodeAll } from "@amfkit/amf";
import { fromDocument, outline, toDocument } from "@amfkit/amf/document";
import { ACCEPTED } from "../engine/target.ts";
import { fill, type Item, nameOf, SIZE } from "./fill.ts";
import { array3, bytesOf, repeat, type Scenario, series, text0, text3, u29, u32 } from "./scenario.ts";

/** The scenario, in which the limits are expected to stop the named steps. */
function refusedAt(steps: RegExp, scenario: Scenario): Scenario {
  return function* () {
    for (const [name, expected, action] of scenario())
      yield [name, steps.test(name) ? "LIMIT_EXCEEDED" : expected, action];
  };
}

function amf(version: AmfVersion, build: () => Uint8Array): Scenario {
  return function* () {
    const bytes = build();
    const format = version === 0 ? "amf0" : "amf3";
    yield ["decode and encode", ACCEPTED, () => encodeAll([...decodeAll(bytes, { version })], { version })];
    yield ["toDocument and back", ACCEPTED, () => fromDocument(toDocument(bytes, { format }))];
    yield ["outline", ACCEPTED, () => outline(bytes, { format })];
  };
}

/** An AMF3 array of `first` and then as many of `item` as fit. */
function items3(item: Item, first: string | Uint8Array = "01"): Scenario {
  return amf(3, () => {
    const [count, items] = fill(item);
    return array3(count + 1, first, items);
  });
}

function items0(item: Item): Scenario {
  return amf(0, () => {
    const [count, items] = fill(item);
    return bytesOf("0a", u32(count), items);
  });
}

const collection = (name: string, content: string): Buffer =>
  bytesOf("0a07", text3(`flex.messaging.io.${name}`), content);

export const AMF_FLOODS: Record<string, Scenario> = {
  "1 MiB of undefined": items3("00"),
  "1 MiB of empty objects": items3("0a01", "0a0301"),
  "1 MiB of empty byte arrays": items3("0c01"),
  "1 MiB of empty vectors": items3("0d0101"),
  "1 MiB of empty object vectors": items3("10010101"),
  "1 MiB of empty dictionaries": items3("110101"),
  "1 MiB of references": items3("0900"),
  "1 MiB of repeated traits": items3("0a0300", "060361"),
  "1 MiB of classes": refusedAt(
    /decode/,
    items3((index) => bytesOf("0a03", text3(nameOf(index)))),
  ),
  "1 MiB of traits that cycle through 2,000 classes": amf(3, () => {
    const [count, objects] = fill((index) => bytesOf("0a03", u29(128 + (index % 2000) * 2)));
    return array3(
      2064 + count,
      series(2064, (index) => bytesOf("06", text3(nameOf(index)))),
      objects,
    );
  }),
  "1 MiB of traits with one long class name": refusedAt(
    /decode|toDocument/,
    items3("0a0300", bytesOf("06", text3("c".repeat(4200)))),
  ),
  "1 MiB of objects that each have another key": items3(
    (index) => bytesOf("0a01", text3(nameOf(index)), "0101"),
    "0a0b0101",
  ),
  "1 MiB of objects with the key 1000": items3("0a0101", bytesOf("0a1301", text3("1000"), "01")),
  "1 MiB of objects with the key 32": items3("0a0101", bytesOf("0a1301", text3("32"), "01")),
  "1 MiB of objects with the key 8": items3("0a0101", bytesOf("0a1301", text3("8"), "01")),
  "1 MiB of arrays with the key 4000000000": items3("0901000101", bytesOf("06", text3("4000000000"))),
  "1 MiB of small Flex messages": items3("0a010000", bytesOf("0a07", text3("DSA"), "0000")),
  "1 MiB of empty collections": items3("0a0101", collection("ArrayCollection", "01")),
  "1 MiB of collections with the key 1000": refusedAt(
    /decode/,
    items3("0a010901020101", collection("ArrayCollection", `0901${text3("1000").toString("hex")}0101`)),
  ),
  "1 MiB of collections with the key 60000": refusedAt(
    /decode/,
    items3("0a010901020101", collection("ArrayCollection", `0901${text3("60000").toString("hex")}0101`)),
  ),
  "1 MiB of empty proxies": items3("0a0101", collection("ObjectProxy", "01")),
  "1 MiB of equal sealed names": amf(3, () =>
    bytesOf("0a", u29((SIZE << 3) | 3), "0361", repeat(SIZE / 2, "00"), repeat(SIZE / 2, "01")),
  ),
  "1 MiB of consecutive AMF3 values": amf(3, () => fill("0a0b0101")[1]),
  "1 MiB of consecutive AMF3 nulls": amf(3, () => fill("01")[1]),
  "1 MiB of AMF0 classes": refusedAt(
    /decode/,
    items0((index) => bytesOf("10", text0(nameOf(index)), "000009")),
  ),
  "1 MiB of AMF0 switches": items0("1101"),
  "1 MiB of AMF0 references": items0("070000"),
  "1 MiB of consecutive AMF0 cycles": amf(0, () => fill("0a00000001070000")[1]),
};
