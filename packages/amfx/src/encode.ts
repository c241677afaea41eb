import { AmfError, type Packet } from "@amfkit/amf";
import type { AmfxEncodeOptions } from "./options.ts";
import { ValueWriter } from "./write/value-writer.ts";
import { attribute } from "./xml/escape.ts";

export const ROOT_TAG = '<amfx ver="3" xmlns="http://www.macromedia.com/2005/amfx">';

/**
 * Encodes a packet as an AMFX document, to be sent as UTF-8. Each message becomes a `body` element. The output has no
 * XML declaration, indentation or CDATA.
 * A value that AMFX cannot express, such as a vector, is written as the closest type and reported to `onWarning`.
 * @throws AmfxError, with the path, for a value or character that cannot be written, or if a limit is exceeded.
 * @example
 * ```ts
 * import { encodeAmfx } from "@amfkit/amfx";
 *
 * const text = encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value: 7 }] });
 * console.log(text.includes("<body><int>7</int></body>")); // => true
 * ```
 */
export function encodeAmfx(packet: Packet, options: AmfxEncodeOptions = {}): string {
  const writer = new ValueWriter(options);
  return writer.collect(() => writePacket(writer, packet));
}

/**
 * Like {@link encodeAmfx}, but returns UTF-8 bytes. This avoids building a large document as one string on the heap.
 * @throws AmfxError as {@link encodeAmfx} does.
 * @example
 * ```ts
 * import { encodeAmfxBytes } from "@amfkit/amfx";
 *
 * const body = encodeAmfxBytes({ version: 3, headers: [], messages: [{ target: "", response: "", value: "Hello" }] });
 * const response = new Response(body, { headers: { "Content-Type": "application/xml" } });
 * ```
 */
export function encodeAmfxBytes(packet: Packet, options: AmfxEncodeOptions = {}): Uint8Array<ArrayBuffer> {
  const writer = new ValueWriter(options);
  return writer.collectBytes(() => writePacket(writer, packet));
}

function writePacket(writer: ValueWriter, { version = 3, headers = [], messages = [] }: Packet): void {
  if (version !== 3) {
    writer.warnings.add("VERSION_CHANGED", `A version ${version} packet was written as 3, AMFX's only version.`);
  }
  writer.output.add(ROOT_TAG);
  writeList(writer, "headers", "header", headers, ({ name, mustUnderstand }) => {
    const named = nameAttribute(writer, "name", "name", name) || ' name=""';
    return mustUnderstand ? `${named} mustUnderstand="true"` : named;
  });
  writeList(writer, "messages", "body", messages, ({ target = "", response = "" }) => {
    const targeted = nameAttribute(writer, "target", "targetURI", target);
    return targeted + nameAttribute(writer, "response", "responseURI", response);
  });
  writer.output.add("</amfx>");
}

function writeList<Part extends { value: unknown }>(
  writer: ValueWriter,
  field: string,
  element: string,
  parts: Part[],
  attributesOf: (part: Part) => string,
): void {
  const { output, path } = writer;
  if (!Array.isArray(parts) || parts.some((part) => typeof part !== "object" || part === null)) {
    throw new AmfError("UNSUPPORTED_VALUE", `A packet's ${field} must be an array of objects`);
  }
  for (const [index, part] of parts.entries()) {
    path.push(field, index);
    output.add(`<${element}${attributesOf(part)}>`);
    path.push("value");
    writer.write(part.value);
    path.length = 0;
    output.add(`</${element}>`);
  }
}

function nameAttribute(writer: ValueWriter, field: string, name: string, value: unknown): string {
  writer.path.push(field);
  if (typeof value !== "string") throw new AmfError("UNSUPPORTED_VALUE", "A string is missing");
  const text = attribute(name, value);
  writer.path.pop();
  return text;
}
