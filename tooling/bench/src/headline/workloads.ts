import { decode, decodeSol, encode, encodeSol, type Sol, type WriteOptions } from "@amfkit/amf";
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
  /** How amfkit reads and writes this workload with the given options. */
  codecWith(name: string, options: WriteOptions): Codec;
}

const ROWS = 10_000;
const ARTICLES = 2000;
const EVENTS = 30;

/** The rows come last, when the process has met many other names and shapes. */
export function workloadsOf({ documents, saves }: Corpus): Workload[] {
  return [
    ...documents.map(({ name, bytes }) => ofValue(name, "document", JSON.parse(new TextDecoder().decode(bytes)))),
    ...saves.map(ofSave),
    ofValue("30 API events", "generated", apiEvents(EVENTS)),
    ofValue("2,000 non-ASCII articles", "generated", articles(ARTICLES)),
    ofValue("10,000 typed rows", "generated", typedRows(ROWS)),
    ofValue("10,000 rows", "generated", rows(ROWS)),
  ];
}

function ofValue(name: string, kind: Kind, value: unknown): Workload {
  return { name, kind, value, bytes: encode(value), codecWith: valueCodec };
}

function ofSave({ name, bytes }: CorpusFile): Workload {
  const value = decodeSol(bytes);
  const format = `AMF${value.version}` as const;
  return { name: `${name} (${format})`, kind: `${format} save`, value, bytes, codecWith: saveCodec };
}

function valueCodec(name: string, options: WriteOptions): Codec {
  return { name, encode: (value) => encode(value, options), decode: (bytes) => decode(bytes, options) };
}

function saveCodec(name: string, options: WriteOptions): Codec {
  return { name, encode: (sol) => encodeSol(sol as Sol, options), decode: (bytes) => decodeSol(bytes, options) };
}
