import * as amf from "@amfkit/amf";
import { type AmfKind, registry } from "./corpus.ts";

export function decodeAs(kind: AmfKind, bytes: Uint8Array, extra: amf.ReadOptions = {}): unknown {
  const options = { registry, ...extra };
  if (kind === "sol") return amf.decodeSol(bytes, options);
  if (kind === "packet") return amf.decodePacket(bytes, options);
  return amf.decode(bytes, { ...options, version: kind === "amf0" ? 0 : 3 });
}

export function encodeAs(kind: AmfKind, value: unknown): Uint8Array {
  if (kind === "sol") return amf.encodeSol(value as amf.Sol, { registry });
  if (kind === "packet") return amf.encodePacket(value as amf.Packet, { registry });
  return amf.encode(value, { registry, version: kind === "amf0" ? 0 : 3 });
}
