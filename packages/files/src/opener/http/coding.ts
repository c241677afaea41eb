import type { ContentCoding } from "../../core/wrapper.ts";
import { peelDeflate, peelZlib } from "../compression/flash.ts";
import { tooLarge } from "../error.ts";
import type { Layer, PeelOptions } from "../peel.ts";

/** Undoes a Content-Encoding that has no signature. Gives `undefined` if the tool that saved the body already has. */
export function peelCoding(
  body: Uint8Array,
  name: string | undefined,
  codings: Record<string, ContentCoding | undefined> = {},
  options: PeelOptions,
): Layer | undefined {
  // The standard means zlib by this name, and some servers send bare deflate.
  if (name === "deflate") return peelZlib(body, options) ?? peelDeflate(body, options);
  const coding = name !== undefined && Object.hasOwn(codings, name) ? codings[name] : undefined;
  if (name === undefined || !coding) return undefined;
  try {
    const content = coding.decode(body, options.maxOutputBytes);
    // One byte can be a whole, empty Brotli stream.
    return content.length === 0 ? undefined : { name, content, wrap: (edited) => coding.encode(edited) };
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_BUFFER_TOO_LARGE") return undefined;
    throw tooLarge(`${name} data`, options.maxOutputBytes);
  }
}
