import { describe, expect, it } from "vitest";
import { AtfError } from "../../src/errors.ts";
import { decodeJxr, readJxrInfo } from "../../src/jxr/decode-jxr.ts";
import { codestreamOffset, entryOffset, formatIdOffset, getTag, setTag, TAGS } from "./support/file-layout.ts";
import { scramble } from "./support/pictures.ts";
import { fixture } from "./support/recipes.ts";

/** "CODE: message", or "decoded". Any other kind of error fails the test. */
function outcome(bytes, read = decodeJxr) {
  try {
    read(bytes);
    return "decoded";
  } catch (error) {
    if (!(error instanceof AtfError)) throw error;
    return `${error.code}: ${error.message}`;
  }
}

const codeOf = (bytes) => outcome(bytes).split(":")[0];

/** A fixture with the bits of `mask` flipped in one byte of its codestream. */
function flipped(name, offset, mask) {
  const bytes = fixture(name);
  bytes[codestreamOffset(bytes) + offset] ^= mask;
  return bytes;
}

function edited(name, edit) {
  const bytes = fixture(name);
  edit(bytes);
  return bytes;
}

function claiming(width, height) {
  return edited("rgb-1x1", (bytes) => {
    setTag(bytes, TAGS.width, width);
    setTag(bytes, TAGS.height, height);
    new DataView(bytes.buffer).setUint32(codestreamOffset(bytes) + 12, (width - 1) * 65_536 + height - 1);
  });
}

describe("features outside the subset", () => {
  it.each([
    ["frequency order", fixture("frequency-order")],
    ["the overlap filter", fixture("overlap")],
    ["a separate (planar) alpha image", fixture("planar-alpha")],
    ["2 columns of tiles", fixture("tile-columns")],
    ["skipped subbands (no flexbits)", fixture("no-flexbits")],
    ["skipped subbands (the DC band only)", fixture("dc-only")],
    ["codestream version 3", flipped("444", 8, 0x20)],
    ["rotation or flipping", flipped("444", 9, 0x08)],
    ["windowing", flipped("444", 10, 0x20)],
    ["premultiplied alpha", flipped("rgba-420", 10, 0x02)],
    ["16-bit pixels coded red first", flipped("565", 10, 0x04)],
    ["the internal colour format YUVK", flipped("444", 16, 0xe0)],
    ["a chroma centring other than 0", flipped("420", 17, 0x01)],
    ["quantisation that varies by tile or macroblock", flipped("444", 18, 0x80)],
    ["the pixel format 24bppRGB", edited("444", (bytes) => bytes.set([0x0d], formatIdOffset(bytes)))],
    ["file version 0", edited("444", (bytes) => bytes.set([0], 3))],
  ])("refuses %s by name", (feature, bytes) => {
    expect(outcome(bytes)).toContain(`UNSUPPORTED: The JPEG XR image uses ${feature},`);
    expect(outcome(bytes, readJxrInfo)).toBe(outcome(bytes));
  });
});

describe("sizes", () => {
  it("refuses an image above the default limit, though its size can still be read", () => {
    expect(outcome(claiming(65_536, 65_536))).toMatch(/^LIMIT_EXCEEDED: .*17179869184 bytes.*maxOutputBytes/);
    expect(readJxrInfo(claiming(65_536, 65_536))).toEqual({ width: 65_536, height: 65_536, pixelFormat: "bgr24" });
  });

  it("refuses 16 GiB of pixels that the data is too short for, even without a limit", () => {
    const read = (bytes) => decodeJxr(bytes, { maxOutputBytes: Number.POSITIVE_INFINITY });
    expect(outcome(claiming(65_536, 65_536), read)).toMatch(/^TRUNCATED: .*tile 1 of 1/);
  });

  it("allows exactly maxOutputBytes", () => {
    const within = (maxOutputBytes) => outcome(fixture("555"), (bytes) => decodeJxr(bytes, { maxOutputBytes }));
    expect(within(33 * 18 * 2)).toBe("decoded");
    expect(within(33 * 18 * 2 - 1)).toMatch(/^LIMIT_EXCEEDED/);
  });
});

describe("truncation", () => {
  it.each(["rgb-1x1", "555", "420-uneven-tiles"])("is reported for every prefix of %s", (name) => {
    const file = fixture(name);
    expect(new Set(Array.from(file, (_, length) => codeOf(file.subarray(0, length))))).toEqual(new Set(["TRUNCATED"]));
  });

  it.each(["rgb-1x1", "gray-1x2", "rgba-lossless-alpha", "420-uneven-tiles"])(
    "is reported for every shorter codestream of %s, when the tags agree with it",
    (name) => {
      const file = fixture(name);
      for (let length = getTag(file, TAGS.byteCount) - 1; length >= 0; length--) {
        setTag(file, TAGS.byteCount, length);
        expect(codeOf(file), `${length} bytes`).toBe("TRUNCATED");
      }
    },
  );
});

describe("damage", () => {
  it.each([
    ["instead of the signature", Uint8Array.of(0x89, 0x50, 0x4e, 0x47)],
    ["no width tag", edited("444", (bytes) => bytes.set([0x7f], entryOffset(bytes, TAGS.width)))],
    ["its tags say 9x96 pixels and its codestream 280x96", edited("444", (bytes) => setTag(bytes, TAGS.width, 9))],
    ["no WMPHOTO signature", flipped("444", 2, 1)],
    ["it is bgr24 with an alpha plane", flipped("444", 10, 0x01)],
    ["does not hold the bgr565 of its tags", flipped("565", 11, 0x02)],
    ["tile heights that do not add up", flipped("420-uneven-tiles", 19, 0x40)],
    ["tiles but no index table", flipped("420-uneven-tiles", 9, 0x04)],
  ])("names the finding: %s", (finding, bytes) => {
    expect(outcome(bytes)).toMatch(/^MALFORMED/);
    expect(outcome(bytes)).toContain(finding);
  });

  it("notices a tile that is overwritten in the middle", () => {
    expect(outcome(edited("444", (bytes) => bytes.fill(0xff, 1000, 3000)))).toMatch(/^(MALFORMED|TRUNCATED).*tile 1/);
  });

  it.each(["rgba-420", "422-scene", "565", "trim-3", "gray-long-header"])(
    "gives an image or an AtfError for random changes to %s",
    (name) => {
      const file = fixture(name);
      const codes = new Set();
      for (let trial = 0; trial < 400; trial++) {
        const bytes = file.slice();
        // Every other trial aims at the headers.
        const reach = trial % 2 ? bytes.length : Math.min(bytes.length, 200);
        bytes[scramble(trial) % reach] ^= 1 + (scramble(~trial) % 255);
        codes.add(codeOf(bytes));
      }
      expect([...codes].sort()).toEqual(["MALFORMED", "TRUNCATED", "UNSUPPORTED", "decoded"]);
    },
  );
});
