import { objectCell, wrappedBlobCell } from "@amfkit/samples/air-database";
import { decodeCell, encodeCell, isWrappedBlob, SqliteBlobError, unwrapBlob, wrapBlob } from "@amfkit/sqlite-blob";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { attempt, check, checkSameBytes, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { AMF_TOKENS, OPTIONS } from "./amf-inputs.ts";

const TYPES = ["Date", "Date", "Boolean", "XML", "XMLList", "String", "Number", "int", "NUMERIC", "Object", "BLOB"];
const ZONES = ["UTC", "UTC", "UTC", "+08:00", "local", "Europe/Paris"];
/** The text cells of the sample database, and its date as SQLite spells it. */
const TEXTS = ['<place name="Nice"/>', "<p>Ana</p><p>Bo</p>", "2455854.059123044", "2011-10-19 13:25:08.231+02:00"];

/** The input is tried as a blob, as text and as a number. Its length picks the column's type and the time zone. */
export const cell: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => [wrappedBlobCell(), objectCell(), ...TEXTS.map((text) => Buffer.from(text))],
  mutate: byteMutator({ tokens: [...AMF_TOKENS.slice(0, 40), "<!--", "<![CDATA[", "&#", "T", "Z", "e9", "-", "true"] }),
  run(input) {
    checkSameBytes(unwrapBlob(wrapBlob(input), { strict: true }), input, "Wrapping");
    const blob = attempt(SqliteBlobError, () => unwrapBlob(input, { strict: true }));
    const lostPrefix = !blob.error && blob.value.length < input.length;
    check(lostPrefix === isWrappedBlob(input), "isWrappedBlob and unwrapBlob disagree");

    const type = TYPES[input.length % TYPES.length];
    const options = { ...OPTIONS, timeZone: ZONES[input.length % ZONES.length], onWarning() {} };
    const text = Buffer.from(input).toString();
    for (const stored of [text, Number.parseFloat(text) || 0]) {
      const read = attempt(SqliteBlobError, () => decodeCell(stored, type, options));
      if (read.error) continue;
      check(!(read.value instanceof Date && Number.isNaN(read.value.getTime())), "A cell reads as an invalid date");
      const written = attempt(SqliteBlobError, () => encodeCell(read.value, type, options));
      if (!written.error) decodeCell(written.value, type, options);
    }
    const object = attempt(SqliteBlobError, () => decodeCell(input, "Object", options));
    if (!object.error) decodeCell(encodeCell(object.value, "Object", options), "Object", options);
    return blob.error ? blob.code : isWrappedBlob(input) ? "accepted" : object.code;
  },
};
