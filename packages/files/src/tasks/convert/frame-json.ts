// Finds the parts of a save or a packet in ordinary JSON.
import type { AmfVersion, Packet } from "@amfkit/amf";
import type { AmfFormat, Decoded } from "../../core/codec.ts";
import type { Envelope } from "./reframe.ts";

type Fields = Record<string, unknown>;

export function frameJson(value: unknown, format: AmfFormat, envelope: Envelope & { sequence?: boolean }): Decoded {
  if (format === "packet" || format === "amfx") return { format, packet: packetFor(value, envelope) };
  if (format !== "sol") {
    if (!envelope.sequence) return { format, values: [value] };
    if (Array.isArray(value) && value.length > 0) return { format, values: value };
    throw new Error("--sequence needs an array with at least one item.");
  }
  if (!isObject(value))
    throw new Error('A save is an object of entries, or {"name": ..., "version": ..., "data": {...}}.');
  const isWhole =
    typeof value.name === "string" && isObject(value.data) && !strayKey(value, ["name", "version", "data"]);
  const sol = isWhole ? value : { data: value };
  const name = envelope.name ?? (sol.name as string | undefined) ?? envelope.defaultName();
  const version = envelope.version ?? ((sol.version ?? 3) as AmfVersion);
  return { format, sol: { name, version, data: sol.data as Fields } };
}

function packetFor(value: unknown, envelope: Envelope): Packet {
  const shape = '{"version": 3, "headers": [], "messages": [{"target": ..., "response": ..., "value": ...}]}';
  if (!isObject(value) || !Array.isArray(value.messages)) throw new Error(`A packet is ${shape}.`);
  checkKeys(value, "the packet", ["version", "headers", "messages"]);
  for (const [list, keys] of Object.entries({
    headers: ["name", "mustUnderstand"],
    messages: ["target", "response"],
  })) {
    const parts = Array.isArray(value[list]) ? value[list] : [];
    for (const [index, part] of parts.entries()) checkKeys(part, `${list}[${index}]`, [...keys, "value"]);
  }
  return { ...value, version: envelope.version ?? value.version ?? 3 } as Packet;
}

/** The codec would pass over a misspelt key, and its value with it. */
function checkKeys(part: unknown, place: string, known: string[]): void {
  const stray = isObject(part) ? strayKey(part, known) : undefined;
  if (stray !== undefined) throw new Error(`Unknown key "${stray}" in ${place}. Known are: ${known.join(", ")}.`);
}

function strayKey(object: Fields, known: string[]): string | undefined {
  return Object.keys(object).find((key) => !known.includes(key));
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
