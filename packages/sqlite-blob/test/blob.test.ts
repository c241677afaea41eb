import { isWrappedBlob, SqliteBlobError, unwrapBlob, wrapBlob } from "@amfkit/sqlite-blob";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bytes, errorOf, hex } from "./literals.ts";

describe("the prefix", () => {
  it.each([
    [0, "0C01"],
    [3, "0C07"],
    [63, "0C7F"],
    [64, "0C8101"],
    [4096, "0CC001"],
    [8191, "0CFF7F"],
    [8192, "0C818001"],
    [2 ** 20 - 1, "0CFFFF7F"],
    [2 ** 20, "0C80C08001"],
    [4 * 2 ** 20, "0C82808001"],
    [2 ** 28 - 1, "0CFFFFFFFF"],
  ])("of %i bytes is %s", (length, prefix) => {
    const size = prefix.length / 2;
    const cell = wrapBlob(new Uint8Array(length).fill(7, -1));
    expect(hex(cell.subarray(0, size))).toBe(prefix);
    expect(cell.length).toBe(size + length);
    const content = unwrapBlob(cell, { strict: true });
    expect([content.length, content.byteOffset, content.at(-1)]).toEqual([length, size, length ? 7 : undefined]);
    expect([cell, cell.subarray(0, -1)].map(isWrappedBlob)).toEqual([true, false]);
  });

  it("cannot express 256 MiB", () => {
    expect(errorOf(() => wrapBlob(new Uint8Array(2 ** 28))).code).toBe("BLOB_TOO_LARGE");
  });

  it("may be longer than it needs to be", () => {
    expect(hex(unwrapBlob(bytes("0C808003AA")))).toBe("AA");
  });
});

describe("unwrapBlob", () => {
  it("returns a view of the same memory, for a Buffer with an offset and an ArrayBuffer too", () => {
    const memory = bytes("FFFF0C050102FF");
    const content = unwrapBlob(Buffer.from(memory.buffer, 2, 4));
    expect(content.buffer).toBe(memory.buffer);
    expect(hex(content)).toBe("0102");
    expect(hex(unwrapBlob(bytes("0C03AA").buffer))).toBe("AA");
  });

  it.each(["", "0C", "0C00", "0C02AA", "0C81", "0C818181", "89504E47"])("leaves %j alone, even when strict", (cell) => {
    expect(isWrappedBlob(bytes(cell))).toBe(false);
    expect(hex(unwrapBlob(bytes(cell), { strict: true }))).toBe(cell);
  });

  it.each([
    ["0C03AABBCC", /declares 1 bytes, but 3 follow.*drops the last 2.*grey rows/],
    ["0C07AA", /declares 3 bytes, but 1 follow.*error 2030/],
  ])("takes %s for raw bytes, and explains it when strict", (cell, message) => {
    expect(hex(unwrapBlob(bytes(cell)))).toBe(cell);
    const error = errorOf(() => unwrapBlob(bytes(cell), { strict: true }));
    expect(error).toBeInstanceOf(SqliteBlobError);
    expect(error).toMatchObject({ code: "WRONG_LENGTH", message: expect.stringMatching(message) });
  });

  it("undoes exactly one wrapping", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200 }), (content) => {
        expect(unwrapBlob(wrapBlob(content))).toEqual(content);
        expect(unwrapBlob(wrapBlob(wrapBlob(content)))).toEqual(wrapBlob(content));
      }),
    );
  });
});
