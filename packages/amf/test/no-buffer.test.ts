import { decode } from "@amfkit/amf";
import { expect, test, vi } from "vitest";
import { hex } from "./support/bytes.ts";

// A file of its own, because the reader looks for the native routine only once.
test("short strings are read where there is no Buffer, as in a browser", () => {
  const bytes = hex("09 09 01 06 07 'one' 06 01 05 FF8081EFBBBF9D00 06 07 'two'");
  vi.stubGlobal("Buffer", undefined);
  const value = decode(bytes);
  vi.unstubAllGlobals();
  expect(value).toEqual(["one", "", expect.any(Number), "two"]);
});
