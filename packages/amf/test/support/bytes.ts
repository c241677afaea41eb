import { AmfError } from "@amfkit/amf";

/** Bytes from hex digits and 'quoted ASCII', with any spacing. */
export function hex(text) {
  const digits = text.replace(/'([^']*)'/g, (_, ascii) => Buffer.from(ascii).toString("hex")).replace(/\s/g, "");
  return new Uint8Array(Buffer.from(digits, "hex"));
}

/** A .sol named "s" around the given entries. */
export function sol(version, entries) {
  const bytes = hex(`00BF 00000000 'TCSO' 000400000000 0001 's' 0000000${version} ${entries}`);
  new DataView(bytes.buffer).setUint32(2, bytes.length - 6);
  return bytes;
}

/** A packet with one message, whose length field is -1. */
export function packet(version, target, value) {
  const length = target.length.toString(16).padStart(4, "0");
  return hex(`000${version} 0000 0001 ${length} '${target}' 0002 '/1' FFFFFFFF ${value}`);
}

/** The AmfError that `run` throws. */
export function failure(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof AmfError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown");
}

/** The warnings that `run` gives to the options that it is handed. */
export function warningsOf(run) {
  const warnings = [];
  run({ onWarning: (warning) => warnings.push(warning) });
  return warnings;
}
