// The headline benchmark. With the argument `chromium`, it is measured there.
import { readCorpus } from "../headline/corpus.ts";
import { measure } from "../headline/measure.ts";
import { tablesOf } from "../headline/tables.ts";

const corpus = readCorpus(process.env.AMFKIT_CORPUS ?? "");
const decodeOptions = JSON.parse(process.env.AMFKIT_DECODE_OPTIONS ?? "{}");
const run = process.argv.includes("chromium") ? (await import("../headline/chromium.ts")).measureInChromium : measure;
const { results, hasNativeMsgpackr } = await run({ corpus, decodeOptions });

console.log(`Decode options: ${JSON.stringify(decodeOptions)}`);
console.log(`msgpackr's native string reader: ${hasNativeMsgpackr ? "on" : "off"}`);
console.log(`Ratios are our speed as a multiple of the other's.\n\n${tablesOf(results)}`);
