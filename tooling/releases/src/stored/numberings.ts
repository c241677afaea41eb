// The same few graphs in every AMF0 reference numbering, and in every place where a reference table starts.
import { isDeepStrictEqual } from "node:util";
import type { ReadOptions, WriteOptions } from "@amfkit/amf";
import type { DocumentFormat } from "@amfkit/amf/document";
import type { Checkout } from "../checkout.ts";
import { type Files, hexOf, jsonLines } from "./files.ts";

type Amf = typeof import("@amfkit/amf");
type Fields = Record<string, unknown>;

interface Place {
  format: DocumentFormat;
  write(data: Fields, options: WriteOptions): Uint8Array;
  read(bytes: Uint8Array, options: ReadOptions): unknown;
}

const NUMBERINGS = [
  undefined,
  "spec",
  "xml-counted",
  "sol-root-is-0",
  "arguments-not-counted",
  "dates-counted",
  "every-value",
] as const;

/** A reference to an early object fits most numberings, and one to the last object fits few. */
function graphs({ XmlDocument }: Amf): Record<string, Fields> {
  const [a, b, c] = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const leading = { from: new Date(1000), to: new Date(2000), notes: new XmlDocument("<x/>") };
  const loop: Fields = { n: 4 };
  loop.self = loop;
  return {
    objects: { a, b, c, pick: a },
    early: { ...leading, a, b, c, pick: a },
    late: { ...leading, a, b, loop, pick: b },
  };
}

function places(amf: Amf): Record<string, Place> {
  const inPacket = (target: string, bodyOf: (data: Fields) => unknown): Place => ({
    format: "packet",
    write(data, options) {
      return amf.encodePacket(
        { version: 0, headers: [], messages: [{ target, response: "", value: bodyOf(data) }] },
        options,
      );
    },
    read: amf.decodePacket,
  });
  return {
    value: {
      format: "amf0",
      write: (data, options) => amf.encode(data, { ...options, version: 0 }),
      read: (bytes, options) => amf.decode(bytes, { ...options, version: 0 }),
    },
    save: {
      format: "sol",
      write: (data, options) => amf.encodeSol({ name: "s", version: 0, data }, options),
      read: amf.decodeSol,
    },
    request: inPacket("s.m", Object.values),
    reply: inPacket("/1/onResult", (data) => data),
  };
}

/** Whether the release reads the bytes rightly without being told their numbering. */
function isRecognised({ read }: Place, bytes: Uint8Array, options: ReadOptions): boolean {
  const right = read(bytes, options);
  try {
    return isDeepStrictEqual(read(bytes, {}), right);
  } catch {
    return false;
  }
}

export async function numberingFiles(checkout: Checkout): Promise<Files> {
  const amf = await checkout.load<Amf>("@amfkit/amf");
  const { toDocument } = await checkout.load<typeof import("@amfkit/amf/document")>("@amfkit/amf/document");
  const rows: object[] = [];
  for (const [graph, data] of Object.entries(graphs(amf))) {
    for (const [name, place] of Object.entries(places(amf))) {
      for (const amf0References of NUMBERINGS) {
        const bytes = place.write(data, { amf0References });
        const recognised = isRecognised(place, bytes, { amf0References });
        const documents = [toDocument(bytes, { format: place.format, amf0References })];
        if (recognised && amf0References) documents.push(toDocument(bytes, { format: place.format }));
        rows.push({ graph, place: name, amf0References, recognised, hex: hexOf(bytes), documents });
      }
    }
  }
  return { "numberings.jsonl": jsonLines(rows) };
}
