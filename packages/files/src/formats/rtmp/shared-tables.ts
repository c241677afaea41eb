import { AmfError, decodeAll, encodeAll, type ReadOptions } from "@amfkit/amf";
import { areSameBytes } from "../../same-bytes.ts";
import { startsLikeCommand } from "./signatures.ts";

/** Whether valid AMF0 is a command that says something else to an RTMP peer, whose values share their tables. */
export function dependsOnSharedTables(bytes: Uint8Array, options: ReadOptions): boolean {
  if (!startsLikeCommand(bytes)) return false;
  const quiet = { ...options, onWarning: undefined };
  const meaningWith = (sharedTables: boolean): Uint8Array =>
    encodeAll(decodeAll(bytes, { ...quiet, version: 0, sharedTables }), { ...quiet, sharedTables: true });
  try {
    return !areSameBytes(meaningWith(false), meaningWith(true));
  } catch (error) {
    if (error instanceof AmfError) return false;
    throw error;
  }
}
