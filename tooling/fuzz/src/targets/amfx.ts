import { AmfxError, decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import * as samples from "@amfkit/samples/amfx";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, check, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { OPTIONS, RISKY_KEYS } from "./amf-inputs.ts";
import { checkSameGraph } from "./same-graph.ts";

const TOKENS = [
  ...["ref", "string", "traits"].flatMap((name) => [0, 1, 2].map((id) => `<${name} id="${id}"/>`)),
  ...[
    "null",
    "true",
    "string",
    "traits",
    "object",
    "array",
    "dictionary",
    "bytearray",
    "xml",
    "body",
    "header",
  ].flatMap((name) => [`<${name}/>`, `<${name}>`, `</${name}>`]),
  ...RISKY_KEYS.flatMap((key) => [`<string>${key}</string>`, `<item name="${key}"><null/></item>`]),
  ...["&#x0;", "&#13;", "&#xD83D;", "&#xDE00;", "&#x110000;", "&amp;", "&x;", "]]>", "]]&gt;", "<![CDATA[", "\r\n"],
  ...[
    "<![CDATA[<]]>",
    "<!-- -->",
    "<?a?>",
    "<!DOCTYPE a>",
    '<?xml version="1.0" encoding="shift_jis"?>',
    "\xef\xbb\xbf",
  ],
  ...[' length="3"', ' length="4000000000"', ' ecma="true"', ' externalizable="true"', " type='P'", "a:", "1e9", "-"],
];

export const mutateAmfx = byteMutator({ tokens: TOKENS, boundary: "<".charCodeAt(0), inPlace: 0.15 });

/** The samples, and each member of the one with every type alone. */
export function amfxSeeds(): Uint8Array[] {
  const members = Object.values(decodeAmfx(samples.amfxEveryType()).messages[0].value as object);
  const alone = members.map((value) => {
    const text = encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value }] });
    return Buffer.from(text.replace(/<amfx.*?>/, "<amfx>"));
  });
  return [...Object.values(samples).map((sample) => sample()), ...alone];
}

/** What decodes must encode and decode to the same graph, unless XML cannot carry it or the encoder warns. */
export const amfx: Target = {
  inputs: PARSER_INPUTS,
  seeds: amfxSeeds,
  mutate: mutateAmfx,
  run(input) {
    const onValue = input.length % 4 === 0 ? () => {} : undefined;
    const first = attempt(AmfxError, () => decodeAmfx(input, { ...OPTIONS, onValue, onWarning() {} }));
    if (first.error) return first.code;
    let isLossy = false;
    const options = { registry: OPTIONS.registry, arrayProperties: true, onWarning: () => (isLossy = true) };
    const written = attempt(AmfxError, () => encodeAmfx(first.value, options));
    if (written.error) {
      check(/U\+[\dA-F]{4}/.test(written.error.message), `What was read cannot be written: ${written.error.message}`);
      return ACCEPTED;
    }
    const second = decodeAmfx(written.value, options);
    if (!isLossy) checkSameGraph(first.value, second, "A round trip");
    return ACCEPTED;
  },
};
