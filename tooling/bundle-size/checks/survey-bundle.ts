// The program that is bundled for the browsers. It also runs in Node as it is.
import { ByteArray } from "@amfkit/bytes";
import { decodeText } from "@amfkit/bytes/core";
import { survey } from "./survey.ts";

export function surveyOurs(charset, isMultiByte) {
  return survey(charset, isMultiByte, {
    // readMultiByte() calls this, and then cuts the text at its first NUL.
    read: (bytes) => decodeText(bytes, charset),
    write(text) {
      const array = new ByteArray();
      array.writeMultiByte(text, charset);
      return array.toUint8Array();
    },
  });
}
