// Fiddler's session archive (.saz) is a ZIP. It has each request in raw/N_c.txt and its response in raw/N_s.txt, with
// their headers and as they were sent: perhaps chunked and compressed.
import type { Group, HttpHeader } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { headOf } from "../../opener/http/message.ts";
import { PartOpener } from "../container/part-opener.ts";
import type { Archive } from "../zip/archive.ts";
import { type Body, bodyOf } from "./body.ts";
import { captureGroup, ENTRY_COST, entryGroup } from "./calls.ts";
import { bodyTypeOf } from "./message.ts";

const REQUEST_FILE = /^raw[/\\](\d+)_c\.txt$/i;
/** Estimated memory for each byte of the headers. A header as short as four bytes becomes a pair of strings. */
const HEAD_COST_PER_BYTE = 20;

interface KeptMessage {
  /** The first two words of the start line. */
  startLine: string[];
  headers: HttpHeader[];
  body(isGet: boolean): Body;
}

export function isFiddlerArchive({ files }: Archive): boolean {
  return [...files.keys()].some((name) => REQUEST_FILE.test(name));
}

/** The entries are in the order of the sessions' numbers. */
export function readFiddlerArchive(archive: Archive, options: FileOptions): Group {
  const opener = new PartOpener(options);
  const numberOf = (name: string): number => Number(REQUEST_FILE.exec(name)?.[1]);
  const requests = [...archive.files.keys()].filter((name) => REQUEST_FILE.test(name));
  opener.memory.spend(requests.length * ENTRY_COST);

  const read = (name: string): KeptMessage => {
    const message = archive.files.get(name) ?? new Uint8Array();
    const head = headOf(message) ?? "";
    opener.memory.spend(head.length * HEAD_COST_PER_BYTE);
    const kept = {
      ...bodyTypeOf(/^content-type:[ \t]*(.*)/im.exec(head)?.[1] ?? ""),
      bytes: message.subarray(head.length),
      open: () => opener.open(message),
      replace: (edited: Uint8Array) => archive.with(new Map([[name, edited]])),
      caveat: archive.caveat,
    };
    return {
      startLine: head.split(/\s+/, 2),
      headers: Array.from(head.matchAll(/^([\w-]+):[ \t]*(.*)/gm), ([, field, value]): HttpHeader => [field, value]),
      body: (isGet) => (kept.bytes.length === 0 ? { isAmf: false } : bodyOf(kept, isGet)),
    };
  };
  const entries = requests
    .sort((a, b) => numberOf(a) - numberOf(b))
    .map((name) => {
      const [request, response] = [read(name), read(name.replace(/c(?=\.txt$)/i, "s"))];
      const [method, url = ""] = request.startLine;
      const [sent, received] = [request, response].map(({ body }) => body(method === "GET"));
      const http = { requestHeaders: request.headers, responseHeaders: response.headers, isFromProxy: true };
      return entryGroup({ method, url, status: Number(response.startLine[1]) || 0, sent, received, http }, options);
    });
  return captureGroup("Fiddler archive", entries, options);
}
