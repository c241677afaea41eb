import { cutRegion, looksLikeAtlas, pathOfRegion, problemsOf, readAtlas } from "@amfkit/files/atlas";
import { describe, expect, test } from "vitest";

const BOX = 'x="1" y="2" width="3" height="4"';
const PLAIN = { isRotated: false, flipX: false, flipY: false };
const xmlOf = (attributes: string) => `<TextureAtlas imagePath="a.png">\n<SubTexture ${attributes}/>\n</TextureAtlas>`;
const regionOf = (attributes: string) => readAtlas(Buffer.from(xmlOf(attributes))).regions[0];

describe("reading", () => {
  const xml = xmlOf(`name="café &amp; bar" ${BOX}`);
  const declared = (charset: string) => `<?xml version="1.0" encoding="${charset}"?>\r\n${xml}`;

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${xml}`)],
    ["UTF-16, as Flash Professional exports it", Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(xml, "utf16le").swap16()],
    ["UTF-8 that still declares UTF-16", Buffer.from(declared("UTF-16"))],
    ["a declared code page", Buffer.from(declared("windows-1252"), "latin1")],
    ["a comment before the declaration", Buffer.from(`\n<!-- a -- <SubTexture/> -->\n${declared("UTF-8")}`)],
    ["a bare ampersand", Buffer.from(xml.replace("&amp;", "&"))],
    ["single quotes and end tags", Buffer.from(xml.replaceAll('"', "'").replace("/>", "></SubTexture>"))],
    ["a namespace", Buffer.from(xml.replace(/<(\/?)/g, "<$1s:").replace("imagePath", 'xmlns:s="urn:a" imagePath'))],
  ])("takes %s", (_name, bytes) => {
    const region = { name: "café & bar", box: { x: 1, y: 2, width: 3, height: 4 }, ...PLAIN };
    expect([looksLikeAtlas(bytes), readAtlas(bytes)]).toEqual([true, { imagePath: "a.png", regions: [region] }]);
  });

  test("does not take XML that only quotes an atlas for one", () => {
    expect(looksLikeAtlas(Buffer.from(`<amfx><xml><![CDATA[${xml}]]></xml></amfx>`))).toBe(false);
  });

  test("rounds fractions, and takes a frame of no size for none", () => {
    expect(regionOf('name="a" x="1.5" y=" 2.25" width="3.0" height="0.4" frameWidth="0" frameHeight="0"')).toEqual({
      name: "a",
      box: { x: 2, y: 2, width: 3, height: 1 },
      ...PLAIN,
    });
  });

  test.each([
    ['name="<1" x="1" y="2" width="3" height="4"', { name: "<1" }],
    ['name="<!--&nbsp;" x="1"y="2" width="3" height="4"', { name: "<!--&nbsp;" }],
    ['name="a" x="1" y="2" w="3" h="4"', {}],
    [`name="a" ${BOX} rotated="no" frameWidth="-3" frameHeight="5"`, {}],
    [`name="a" ${BOX} flipX="true" flipY="false"`, { flipX: true }],
    [BOX, { name: "" }, "has no name"],
    [`name="a" ${BOX} rotated="90"`, {}, 'has rotated="90", which is read as false'],
    ['name="a" x="1,5" y="2" width="3" height="4"', {}, 'has x="1,5", which is read as 1'],
    [
      'name="a" y="2" width="3" height="4"',
      { box: { x: 0, y: 2, width: 3, height: 4 } },
      "has no x, which is read as 0",
    ],
    [
      `name="a" ${BOX} frameX="NaN" frameY="-1" frameWidth="5" frameHeight="6"`,
      { frame: { x: 0, y: 1, width: 5, height: 6 } },
      'has frameX="NaN", which is read as 0',
    ],
  ])("reads %s as the engines do", (attributes, changes, ...problems) => {
    const warnings = [];
    const { regions } = readAtlas(Buffer.from(xmlOf(attributes)), {
      onWarning: ({ message }) => warnings.push(message),
    });
    expect(regions).toEqual([{ name: "a", box: { x: 1, y: 2, width: 3, height: 4 }, ...PLAIN, ...changes }]);
    expect(warnings).toEqual(problems.map((problem) => `The SubTexture on line 2 ${problem}.`));
  });

  test("leaves out a region without a size, and keeps the others", () => {
    const regions = ['name="a" width="3"', `name="b" ${BOX}`, 'name="c" width="1e30" height="1"'];
    const warnings = [];
    const xml = xmlOf(regions.join("/>\r\n<!--\n--><SubTexture "));
    const atlas = readAtlas(Buffer.from(xml), { onWarning: ({ message }) => warnings.push(message) });
    expect(atlas.regions.map(({ name }) => name)).toEqual(["b"]);
    expect(warnings).toEqual([
      "The SubTexture on line 2 has no height, so it is left out.",
      'The SubTexture on line 6 has width="1e30", so it is left out.',
    ]);
  });

  test.each([
    [xmlOf(`name="a" ${BOX}`).slice(0, -15), "not well-formed XML"],
    [xmlOf(`name="caf\xe9" ${BOX}`), "declare its encoding"],
    ["<plist/>", "its root is <plist>"],
    ["<TextureAtlas/>", "no SubTexture"],
    ["ATF\0\0\0\xff\x03", "not text"],
  ])("refuses bad atlas %#", (text, message) => {
    expect(() => readAtlas(Buffer.from(text, "latin1"))).toThrow(message);
  });
});

describe("cutting", () => {
  const letters = "abcdefghijkl";
  const texture = {
    width: 4,
    height: 3,
    data: Uint8Array.from({ length: 48 }, (_, at) => letters.charCodeAt(at >> 2)),
  };

  function cut(attributes: string) {
    const region = regionOf(`name="a" ${attributes}`);
    const warnings = problemsOf(region, texture).map(({ message }) => message);
    const { width, data } = cutRegion(texture, region);
    const text = String.fromCharCode(...data.filter((_, at) => at % 4 === 3)).replaceAll("\0", ".");
    return [text.match(new RegExp(`.{${width}}`, "g")).join(" "), ...warnings];
  }

  test.each([
    ['x="1" y="1" width="3" height="2"', "fgh jkl"],
    // Turning "dh cg bf" clockwise gives the stored "bcd fgh".
    ['x="1" y="0" width="3" height="2" rotated="True"', "dh cg bf"],
    ['x="0" y="0" width="2" height="1" frameX="-1" frameY="-2" frameWidth="4" frameHeight="3"', ".... .... .ab."],
    ['x="0" y="0" width="2" height="1" rotated="1" frameX="-1" frameWidth="2" frameHeight="3"', ".b .a .."],
    ['x="9" y="9" width="0" height="0" frameWidth="2" frameHeight="1"', ".."],
    ['x="1" y="1" width="-3" height="-3" frameX="-9" frameWidth="2" frameHeight="1"', ".."],
    ['x="0" y="0" width="2" height="2" flipX="true"', "ba fe"],
    ['x="0" y="0" width="2" height="2" flipY="true"', "ef ab"],
    // The margin is mirrored with the region, after the region has been turned upright.
    ['x="0" y="0" width="2" height="1" flipX="true" frameWidth="3" frameHeight="2"', ".ba ..."],
    ['x="1" y="0" width="3" height="2" rotated="true" flipX="true"', "hd gc fb"],
  ])("%s gives %s", (attributes, rows) => {
    expect(cut(attributes)).toEqual([rows]);
  });

  test.each([
    ['x="3" y="-1" width="2" height="2"', ".. d.", "beyond the 4x3 texture"],
    ['x="4" y="0" width="1" height="1"', ".", "lies outside the 4x3 texture"],
    ['x="0" y="0" width="0" height="1"', ".", "one clear pixel"],
    ['x="0" y="0" width="3" height="1" frameX="1" frameWidth="1" frameHeight="1"', "abc", "so its sprite is 3x1"],
    ['x="0" y="0" width="1" height="1" frameX="1" frameWidth="2" frameHeight="1"', "a..", "so its sprite is 3x1"],
    ['x="0" y="0" width="2" height="2" frameY="-1" frameWidth="2" frameHeight="2"', ".. ab ef", "beyond its 2x2 frame"],
  ])("%s gives %s, with a warning", (attributes, rows, warning) => {
    expect(cut(attributes)).toEqual([rows, expect.stringContaining(warning)]);
  });
});

test.each([
  ["Symbol 1 (copy)/走る.0001", ["Symbol 1 (copy)", "走る.0001"]],
  ["..\\..\\a", ["__", "__", "a"]],
  ["/./.. /C:\u001b", ["___", "C__"]],
  ["nul/COM1.a", ["_nul", "_COM1.a"]],
  ["/", ["_"]],
  ["é".repeat(300), ["é".repeat(100)]],
])("the name %j gets a path that is safe on any system", (name, parts) => {
  expect(pathOfRegion(name)).toEqual(parts);
});
