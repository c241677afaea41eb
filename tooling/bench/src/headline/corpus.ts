import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

export interface CorpusFile {
  name: string;
  bytes: Uint8Array;
}

export interface Corpus {
  documents: CorpusFile[];
  saves: CorpusFile[];
}

const LARGE_SAVE_BYTES = 90_000;

/** The JSON documents and the large saves in `folder`. Ends the process if there are no documents. */
export function readCorpus(folder: string): Corpus {
  const documents = filesIn(join(folder, "json"), ".json");
  if (documents.length === 0) {
    console.error(`There are no .json files in ${join(folder, "json")}.`);
    console.error("Name a corpus with --corpus FOLDER: documents go in FOLDER/json, and any saves in FOLDER/amf/sol.");
    process.exit(2);
  }
  const saves = filesIn(join(folder, "amf/sol"), ".sol").filter(({ bytes }) => bytes.length >= LARGE_SAVE_BYTES);
  return { documents, saves };
}

function filesIn(folder: string, extension: string): CorpusFile[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .sort()
    .map((path) => ({ name: basename(path), bytes: new Uint8Array(readFileSync(join(folder, path))) }));
}
