// node packages/atf/test/jxr/make-fixtures.ts
// Writes fixtures/ and samples/src/jxr.ts. Needs JxrEncApp and JxrDecApp (Debian's libjxr-tools).
import { writeFileSync } from "node:fs";
import { ATF_STYLE, decodeWithJxrlib, encodeWithJxrlib } from "./support/jxrlib.ts";
import {
  BEYOND_JXRDECAPP,
  FIXTURES,
  hashOf,
  LOSSLESS,
  LOSSY,
  OUTSIDE_THE_SUBSET,
  pictureOf,
  type Recipe,
} from "./support/recipes.ts";

const SAMPLES: [name: string, comment: string, recipe: Recipe][] = [
  ["jxrBgr24", "16x16, lossless: a level of ATF format 0", ["scene", "bgr24", 16, 16, ATF_STYLE]],
  ["jxrBgra32", "16x16, lossless: a level of ATF format 1", ["scene", "bgra32", 16, 16, ATF_STYLE]],
  ["jxrBgr565", "4x8, lossless: the DXT colour plane of a 16x16 level", ["scene", "bgr565", 4, 8, ATF_STYLE]],
  ["jxrBgr555", "4x8, lossless: the ETC1 or PVRTC plane of a 16x16 level", ["scene", "bgr555", 4, 8, ATF_STYLE]],
  ["jxrGray8", "4x8, lossless: the DXT5 alpha plane of a 16x16 level", ["scene", "gray8", 4, 8, ATF_STYLE]],
  [
    "jxrBgra32Tiled",
    "32x64, lossy 4:2:0 in two tiles, like most real levels of ATF format 1",
    ["scene", "bgra32", 32, 64, `${ATF_STYLE} -d 1 -q 70 -Q 70 -U 2 1`],
  ],
  [
    "jxrBgr24Trimmed",
    "32x32, lossy 4:2:2 with trimmed flexbits",
    ["scene", "bgr24", 32, 32, `${ATF_STYLE} -d 2 -q 50 -F 1`],
  ],
];

const encode = (recipe: Recipe): Uint8Array => encodeWithJxrlib(pictureOf(recipe), recipe[4]);

const expected: Record<string, string> = {};
for (const [name, recipe] of Object.entries({ ...LOSSLESS, ...LOSSY, ...BEYOND_JXRDECAPP, ...OUTSIDE_THE_SUBSET })) {
  const bytes = encode(recipe);
  writeFileSync(new URL(`${name}.jxr`, FIXTURES), bytes);
  if (name in LOSSY) expected[name] = hashOf(decodeWithJxrlib(bytes, recipe[1]));
}
writeFileSync(new URL("expected.json", FIXTURES), `${JSON.stringify(expected, undefined, 2)}\n`);

const functions = SAMPLES.map(([name, comment, recipe]) => {
  const base64 = Buffer.from(encode(recipe)).toString("base64");
  const lines = base64.replace(/.{1,112}/g, "    $&\n");
  return `/** ${comment}. */\nexport function ${name}(): Uint8Array {\n  return fromBase64(\`\n${lines}  \`);\n}\n`;
});
const samples = `// Small JPEG XR files of pictures that our code draws. Written by packages/atf/test/jxr/make-fixtures.ts.

${functions.join("\n")}
function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
`;
writeFileSync(new URL("../../../../samples/src/jxr.ts", import.meta.url), samples);
