import { AmfError } from "@amfkit/amf";
import {
  type AmfDocument,
  type DocumentFormat,
  fromDocument,
  getAt,
  type Json,
  type OutlineNode,
  outline,
  setAt,
  toDocument,
} from "@amfkit/amf/document";
import { jsonMutator } from "../engine/mutate-json.ts";
import { ACCEPTED, attempt, check, checkSameBytes, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { mutateAmf, OPTIONS, packetSeeds, RISKY_KEYS, solSeeds, valueSeeds } from "./amf-inputs.ts";

const FORMATS: (DocumentFormat | undefined)[] = ["amf0", "amf3", "packet", "sol", undefined];

function files(): [DocumentFormat, Uint8Array][] {
  const seeds = { amf0: valueSeeds(0), amf3: valueSeeds(3), packet: packetSeeds(), sol: solSeeds() };
  return Object.entries(seeds).flatMap(([format, all]) =>
    all.map((bytes): [DocumentFormat, Uint8Array] => [format as DocumentFormat, bytes]),
  );
}

/** A document gives its bytes back, also by way of JSON text. The last byte names the format, or none. */
export const document: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => files().map(([format, bytes]) => Uint8Array.of(...bytes, FORMATS.indexOf(format))),
  mutate(input, other, random) {
    const format = random.oneIn(20) ? random.below(FORMATS.length) : (input.at(-1) as number);
    return Buffer.concat([mutateAmf(input.subarray(0, -1), other, random), Buffer.of(format)]);
  },
  run(input) {
    const bytes = input.subarray(0, -1);
    const options = { ...OPTIONS, format: FORMATS[input.at(-1) as number] };
    const read = attempt(AmfError, () => toDocument(bytes, options));
    const tree = attempt(AmfError, () => outline(bytes, options));
    const end = tree.error ? 0 : checkRanges(tree.value.root, 0);
    check(end <= bytes.length, "The outline ends after the file");
    if (read.error) return read.code;
    checkSameBytes(fromDocument(throughJson(read.value), OPTIONS), bytes, "The document");
    // After a lone value, the outline shows trailing bytes as a damaged second value.
    if (read.value.trailing && "value" in read.value) return ACCEPTED;
    check(!tree.error && !tree.value.error && end === bytes.length, "The outline does not cover a valid file");
    return ACCEPTED;
  },
};

/** In Node 24 and Deno, JSON.parse can take a key with an escape for an earlier one that ends in a backslash. */
function throughJson(document: AmfDocument): unknown {
  const text = JSON.stringify(document);
  const parsed: unknown = JSON.parse(text);
  return text.includes("\\") && JSON.stringify(parsed) !== text ? document : parsed;
}

/** Every byte of a node belongs to exactly one of its fields or children. Returns where the node ends. */
function checkRanges(node: OutlineNode, start: number): number {
  check(node.start === start, "The outline has a gap or an overlap");
  let at = start;
  for (const part of [...node.fields, ...node.children].sort((a, b) => a.start - b.start || a.end - b.end)) {
    check(part.start === at, "The outline has a gap or an overlap");
    at = "meaning" in part ? part.end : checkRanges(part, at);
  }
  check(at === node.end, "A node of the outline is longer than its parts");
  return at;
}

const TAGS = `undefined unsupported number boolean string date xml xmlDocument bytes class dynamic sealed array ecma
  vector of fixed dictionary weak source message external raw amf3 amf0 id ref as bits byte long hex shared copy
  sharedTraits traitsCopy order keys count timezone width endWidth unused marker flags reserved references pinned`;
const ENVELOPE = "value values name version data reserved headers messages habits trailing length body clientIdBytes";
const KEYS = [...TAGS.split(/\s+/).map((tag) => `$${tag}`), ...ENVELOPE.split(" "), ...RISKY_KEYS, "", "$$", "$1:a"];
const WORDS = `a root NaN -0 double integer int uint object 00FF 7FF8000000000001 2010-06-30T12:00:00Z DSK DSC P amf0
  amf3 sol packet every-value dates-counted members zero flex.messaging.io.ArrayCollection part part.items[0].name [0]
  [0][1] messages[0].value[0] $key0 ["a"] [4000000000] __proto__.x`;
const VALUES = [
  ...[null, true, false, 0, 1, 2, 3, 4, -1, 0.5, 255, 65_536, 2 ** 29, 2 ** 32, 1e300, "", "\ud800", "😀"],
  ...[[], {}, [[]], [[1, 2]], ["a", "a"], [[128], [1]], { $ref: "a" }, { $id: "a" }, { $id: "a", a: { $ref: "a" } }],
  ...[{ sharedStrings: false }, { sharedTraits: false }, { sealedObjects: true }, { splitSurrogates: true }],
  ...[{ arrays: "ecma" }, { references: "every-value" }, { lengths: -1 }, { traitsCopy: "latest" }],
  ...WORDS.split(/\s+/),
  ...RISKY_KEYS,
];

/** An edited document is refused, or gives a file that opens. An input is `{ document, path, node }`. */
export const documentJson: Target = {
  inputs: PARSER_INPUTS,
  seeds: () =>
    files().map(([format, bytes]) => {
      const path = { amf0: "[0]", amf3: "[0]", sol: "again[1]", packet: "messages[0].value[1][0]" }[format];
      return Buffer.from(JSON.stringify({ document: toDocument(bytes, { ...OPTIONS, format }), path, node: "a" }));
    }),
  mutate: jsonMutator(KEYS, VALUES),
  run(input) {
    const edit: { document: AmfDocument; path: unknown; node?: Json } = JSON.parse(Buffer.from(input).toString());
    const { document, path, node = null } = edit;
    const code = write(document);
    if (typeof path !== "string" || typeof document !== "object" || document === null) return code;
    attempt(AmfError, () => getAt(document, path));
    if (!attempt(AmfError, () => setAt(document, path, node)).error) write(document);
    check(Object.keys(Object.prototype).length + Object.keys(Array.prototype).length === 0, "A prototype has changed");
    return code;
  },
};

function write(document: AmfDocument): string {
  const written = attempt(AmfError, () => fromDocument(document, OPTIONS));
  // Raw bytes are not checked when writing.
  if (written.error || /"(\$external|trailing)"/.test(JSON.stringify(document))) return written.code;
  const again = attempt(AmfError, () => toDocument(written.value, { ...OPTIONS, format: document.format }));
  if (again.error) {
    // Nor is whether a class takes what it is given.
    check(
      again.code === "CLASS_FAILED" || /Flex|Proxy|message id/.test(again.error.message),
      `It does not open: ${again.error}`,
    );
    return again.code;
  }
  checkSameBytes(fromDocument(again.value, OPTIONS), written.value, "The document of an edited file");
  return ACCEPTED;
}
