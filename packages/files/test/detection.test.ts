import { describe, expect, it } from "vitest";
import { openFile } from "../src/index.ts";
import { open, rewrap } from "../src/opener.ts";
import { Item, Search } from "../src/tasks/outline/index.ts";
import { hex, join, OTHER, PACKET, text, VALUE } from "./samples.ts";

const guess = (bytes, options) => openFile(bytes, { guess: true, ...options });

describe("a foreign file", () => {
  it.each([
    ["an MP4 or QuickTime file", join(hex("00000020"), "ftypisom", hex("00000200"), "isomiso2avc1mp41")],
    ["a TrueType font", join(hex("00010000 000F 0080 0003 0070"), "GDEF", hex("00000000 000000FC 00000010"))],
    ["a Windows icon", hex("0000 0100 0100 1010 0000 0100 2000 68040000 16000000")],
    ["a WebAssembly module", hex("0061736D 01000000 01 04 01 60 00 00")],
    ["a PNG image", join(hex("89"), "PNG\r\n", hex("1A0A 0000000D"), "IHDR")],
    ["an ELF program", join(hex("7F"), "ELF", hex("02 01 01 00 00000000"))],
    ["a Windows program", join("MZ@", hex("0001 0000 0006"), new Uint8Array(120))],
    ["an ar archive", join("!<arch>\nreply.amf/      0           0     0     644     22        `\n", PACKET)],
    ["plain text", text("\n/** A comment, after a line break that is also the marker of an object. */\n".repeat(3))],
  ])("is named as %s", async (name, bytes) => {
    await expect(guess(bytes)).rejects.toThrow(`The input is ${name}`);
  });

  it.each([
    ["RTMP that is cut in its handshake", join(hex("03 00000000 09007C02"), new Uint8Array(700).fill(0x9d))],
    ["numbers and constants by chance", hex("00 1122334455667788 05 01 FF 06 FE".repeat(8))],
    ["a few counting bytes", hex("01 23 45 67 01 23 45 67")],
    ["a PCX image", join(hex("0A 05 01 08"), new Uint8Array(124))],
    ["an MPEG video", join(hex("000001BA 2100 0100 01"), new Uint8Array(500).fill(0xff))],
  ])("is in no known format: %s", async (_, bytes) => {
    await expect(guess(bytes)).rejects.toThrow("The input is in no known format.");
  });

  it.each([
    ["a name at byte 4, where QuickTime has one", "amf3", join(hex("0A 0B 01 09"), "free", hex("06 27"))],
    ["a packet of version 1, which starts as a font does", "packet", join(hex("0001"), PACKET.subarray(2, -1))],
    ["a cut number", "amf3", hex("05 3FF8 0000")],
    ["a command", "amf0", join(hex("02 0007"), "connect", hex("00 3FF0"))],
    ["a list of numbers", "amf3", hex("09 0B 01 0401 0402 0403 0404 05 3F")],
  ])("is not seen in damaged AMF: %s", async (_, format, bytes) => {
    expect(await guess(bytes)).toMatchObject({ format, isGuess: true });
  });
});

describe("another tool's own file", () => {
  const flow = join(`60:8:response;40:7:content;${PACKET.length}:`, PACKET, ",}}");

  it.each([
    [flow, /mitmproxy.*hardump/],
    [join(hex("ACED0005 7372 001E"), "com.xk72.charles.model.Session", PACKET), /Charles.*\.har/],
    [text('[{"status":"COMPLETE","method":"POST"}]'), /Charles.*\.har/],
    [text('<?xml version="1.0"?>\n<charles-session></charles-session>'), /Charles.*\.har/],
  ])("is refused with the way to a HAR, even if a format is named (%#)", async (bytes, advice) => {
    await expect(guess(bytes)).rejects.toThrow(advice);
    await expect(guess(bytes, { format: "packet" })).rejects.toThrow(advice);
  });
});

describe("a Diffusion capture", () => {
  const frame = (body) => join(hex("000000"), Uint8Array.of(8 + body.length), hex("1500"), "t", hex("01"), body);

  it("is not taken for the AMF0 number that it also is", async () => {
    expect((await openFile(join(hex("00000009 1600"), "ab", hex("01")))).format).toBe("diffusion");
  });

  it("is recognised when its first frame is cut", async () => {
    const { format, content } = await openFile(frame(text("a long record")).subarray(0, 12));
    expect([format, content.outline().problem.code]).toEqual(["diffusion", "TRUNCATED"]);
  });

  it("keeps a body of AMF as bytes, although it is valid UTF-8, and a body with a tab as text", async () => {
    const { content } = await openFile(join(frame(OTHER), frame(text("\ta\x02b"))));
    const [amf, records] = JSON.parse([...content.json({ plain: true })].join(""));
    expect([amf.body, records.records]).toEqual([Buffer.from(OTHER).toString("base64"), [["\ta", "b"]]]);
    expect(new Search(new Item(content.outline().root), '"2"').matches.map(({ path }) => path)).toEqual([
      [0, "body", 1],
    ]);
  });
});

describe("pasted bytes", () => {
  it.each([
    ["0a 0b 01 03 6l 04 01 01", '"l" at line 1, column 14'],
    ["0a0b01036104O101", '"O" at line 1, column 13'],
    ["0a 0b 01 03\r\n61 4 01 01", "the group that starts at line 2, column 4"],
    ["0a0b0103610401010\n", "17 digits"],
    ["[0x0a, 0x0b, 0x01, 0x03, 0x6g, 0x04]", '"g" at line 1, column 29'],
    ["unsigned char a[] = {\n  0x09, 0x01\n};\nunsigned int a_len = 3;\n", "2 bytes, but its length is given as 3"],
  ])("have their mistake named: %j", (pasted, mistake) => {
    expect(() => open(text(pasted))).toThrow(mistake);
  });

  it("are read and written as xxd -i prints them", () => {
    const printed = (digits, length) =>
      `unsigned char a_bin[] = {\n  ${digits}\n};\nunsigned int a_bin_len = ${length};\n`;
    const { bytes, wrappers } = open(text(printed("0x09, 0x05, 0x01, 0x04,\n  0x01, 0x04, 0x02", 7)));
    expect(join(bytes)).toEqual(OTHER);
    expect(join(rewrap(hex("09 03 01 04 07"), wrappers))).toEqual(text(printed("0x09, 0x03, 0x01, 0x04,\n  0x07", 5)));
  });

  it.each([[VALUE], [PACKET]])("are read and written as Python prints base64 (%#)", (content) => {
    const printed = (bytes) => text(`b'${Buffer.from(bytes).toString("base64")}'`);
    const { bytes, wrappers } = open(printed(content));
    expect([join(bytes), join(rewrap(OTHER, wrappers))]).toEqual([content, printed(OTHER)]);
  });
});
