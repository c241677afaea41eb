import type { Format } from "../../core/format.ts";
import { readText } from "../../opener/text/encoding.ts";
import { containerContent } from "../container/content.ts";
import { readHar } from "./entries.ts";

export const format: Format = {
  /** Finds a HAR whose `log` is not its first key. The detector has already claimed the others. */
  recognises(bytes) {
    const text = readText(bytes)?.text ?? "";
    return (
      /^\s*\{/.test(text) &&
      /"log"\s*:\s*\{/.test(text) &&
      /"entries"\s*:\s*\[/.test(text) &&
      !/"amfkit"\s*:/.test(text)
    );
  },
  read: (bytes, options) => containerContent(bytes, () => readHar(bytes, options), options),
};
