// The files of proxies and sniffers. They hold AMF among their own bytes, so a wrapper could be guessed around the
// first packet, and an edit would then spoil the file. They are refused before any wrapper is tried.
import type { Sample } from "../core/format.ts";
import { OpenerError } from "./error.ts";
import { asciiOf } from "./text/encoding.ts";

const OPENING_BYTES = 256;
/** pcap in both byte orders and both precisions, and pcapng. */
const PCAP_MAGIC = [0xa1b2c3d4, 0xd4c3b2a1, 0xa1b23c4d, 0x4d3cb2a1];
const PCAPNG_MAGIC = 0x0a0d0d0a;
const PCAPNG_ORDERS = [0x1a2b3c4d, 0x4d3c2b1a];
const JAVA_STREAM_MAGIC = 0xaced0005;
/** A flow is a dictionary in the tnetstring format: its length, and then the length and name of its first key. */
const MITMPROXY_FLOW = /^\d{2,10}:\d{1,2}:[a-z_]+[;,]\d+:/;
const CHARLES_XML = /^\s*(<\?xml[^>]*>\s*)?<(!DOCTYPE\s+)?charles-session\b/;
const CHARLES_JSON = /^\s*\[\s*\{\s*"status"\s*:\s*"[A-Z_]+"\s*,\s*"method"\s*:/;

const PCAP =
  "The input is a packet capture (pcap), not AMF. Export one direction of its TCP stream and open that: in Wireshark, " +
  'Follow > TCP Stream, choose the direction, show it as Raw and save it; or run "tcpflow -r FILE".';
const MITMPROXY =
  "The input is a file of mitmproxy's flows. Export it as a HAR and open that: " +
  'run "mitmdump -nr FILE --set hardump=flows.har".';
export const CHARLES =
  "The input is a Charles session. Export it as a HAR and open that: in Charles, choose File > Export Session " +
  "and the format HTTP Archive (.har).";
const JAVA_STREAM = "The input is a stream of serialized Java objects, not AMF.";

/** The refusal for another tool's own file, which says how to get the AMF out of it. */
export function refusalOfToolFile(sample: Sample): OpenerError | undefined {
  const message = messageFor(sample);
  return message ? Object.assign(new OpenerError("UNKNOWN_FORMAT", message), { kind: "capture" as const }) : undefined;
}

function messageFor({ bytes, text = "" }: Sample): string | undefined {
  const wordAt = (at: number): number => bytes.subarray(at, at + 4).reduce((word, byte) => word * 256 + byte, 0);
  const opening = (): string => asciiOf(bytes.subarray(0, OPENING_BYTES));
  const magic = wordAt(0);
  if (PCAP_MAGIC.includes(magic) || (magic === PCAPNG_MAGIC && PCAPNG_ORDERS.includes(wordAt(8)))) return PCAP;
  if (magic === JAVA_STREAM_MAGIC) return opening().includes("com.xk72.") ? CHARLES : JAVA_STREAM;
  if (CHARLES_XML.test(text) || CHARLES_JSON.test(text)) return CHARLES;
  return MITMPROXY_FLOW.test(opening()) ? MITMPROXY : undefined;
}
