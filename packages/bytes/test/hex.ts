import { asBytes, fromHex, toHex } from "@amfkit/bytes/core";

export const bytes = (text) => fromHex(text.replaceAll(" ", ""));
export const hex = (source) => toHex(asBytes(source)).replace(/..(?!$)/g, "$& ");

/** What `call` throws, or undefined. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}
