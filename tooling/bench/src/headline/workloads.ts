import { decode, decodeSol, encode, encodeSol, type ReadOptions, type Sol } from "@amfkit/amf";
import type { Codec } from "../amf/formats.ts";
import { apiEvents, articles, rows, typedRows } from "../amf/workloads.ts";
import type { Corpus, CorpusFile } from "./corpus.ts";

export type Kind = "document" | "AMF0 save" | "AMF3 save" | "generated";

export interface Workload {
  name: string;
  kind: Kind;
  value: unknown;
  /** What amfkit decodes. For a save, this is the file itself. */
  bytes: Uint8Array;
  amfkit: Codec;
  /** Encodes with `references: false`. */
  encodeInFull(value: unknown): Uint8Array;
}

const ROWS = 10_000;
const ARTICLES = 2000;
const EVENTS = 30;
const IN_FULL = { references: false };

/** The rows come last, when the process has met many other names and shapes. */
export function workloadsOf({ documents, saves }: Corpus, options: ReadOptions): Workload[] {
  const values: Codec = { name: "amfkit", encode: (value) => encode(value), decode: (bytes) => decode(bytes, options) };
  const sols: Codec = {
    name: "amfkit",
    encode: (sol) => encodeSol(sol as Sol),
    decode: (bytes) => decodeSol(bytes, options),
  };

  function ofValue(name: string, kind: Kind, value: unknown): Workload {
    return { name, kind, value, bytes: encode(value), amfkit: values, encodeInFull: (each) => encode(each, IN_FULL) };
  }

  function ofSave({ name, bytes }: CorpusFile): Workload {
    const value = decodeSol(bytes, options);
    return {
      name: `${name} (AMF${value.version})`,
      kind: `AMF${value.version} save`,
      value,
      bytes,
      amfkit: sols,
      encodeInFull: (sol) => encodeSol(sol as Sol, IN_FULL),
    };
  }

  return [
    ...documents.map(({ name, bytes }) => ofValue(name, "document", JSON.parse(new TextDecoder().decode(bytes)))),
    ...saves.map(ofSave),
    ofValue("30 API events", "generated", apiEvents(EVENTS)),
    ofValue("2,000 non-ASCII articles", "generated", articles(ARTICLES)),
    ofValue("10,000 typed rows", "generated", typedRows(ROWS)),
    ofValue("10,000 rows", "generated", rows(ROWS)),
  ];
}
