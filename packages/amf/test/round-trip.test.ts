import { decode, decodePacket, decodeSol, encode, encodePacket, encodeSol } from "@amfkit/amf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeGraph, graph } from "./support/graphs.ts";

describe.each([0, 3])("in AMF%i a generated graph comes back the same", (version) => {
  const viaPacket = (value) => {
    const messages = [{ target: "/1/onResult", response: "", value }];
    return decodePacket(encodePacket({ version, headers: [], messages })).messages[0].value;
  };

  test.each([
    ["as a value", (value) => decode(encode(value, { version }), { version })],
    ["in a save", (value) => decodeSol(encodeSol({ name: "s", version, data: { value } })).data.value],
    ["in a packet", viaPacket],
  ])("%s", (_, roundTrip) => {
    const property = fc.property(graph, (value) => {
      expect(describeGraph(roundTrip(value))).toEqual(describeGraph(value));
    });
    fc.assert(property, { seed: 20, numRuns: 200 });
  });
});
