import { expect, it } from "vitest";
import { convert } from "../src/tasks/convert/index.ts";
import { hex, join } from "./samples.ts";

const FILE = { format: "amf3", bytes: hex("0A 0B 01 03 61 04 01 01") };
const saveNamed = (name) =>
  join(hex("00BF 00000016"), "TCSO", hex("000400000000 0001"), name, hex("00000003 0361 0401 00"));

it("asks for a default name only if the new save is given none", async () => {
  const asked = [];
  const defaultName = () => {
    asked.push("d");
    return "d";
  };
  expect(await convert(FILE, { format: "sol", name: "n", defaultName }, { onLoss() {} })).toEqual(saveNamed("n"));
  expect(asked).toEqual([]);
  expect(await convert(FILE, { format: "sol", defaultName }, { onLoss() {} })).toEqual(saveNamed("d"));
});
