import { AmfError, type Packet } from "@amfkit/amf";
import type { AmfxEncodeOptions } from "./options.ts";
import { ValueWriter } from "./write/value-writer.ts";
import { attribute } from "./xml/escape.ts";

export const ROOT_TAG = '<amfx ver="3" xmlns="http://www.macromedia.com/2005/amfx">';

/**
 * Writes a packet as an AMFX document, to be sent as UTF-8. Each message is a `body`. What AMFX has no form for,
 * such as a vector, is written as the nearest thing and reported to `onWarning`.
 * @throws AmfxError, with the path, for a value or a character that cannot be written, or on passing a limit.
 */
export function encodeAmfx(packet: Packet, options: AmfxEncodeOptions = {}): string {
  const writer = new ValueWriter(options);
  return writer.collect(() => writePacket(writer, packet));
}

/**
 * As {@link encodeAmfx}, but gives the UTF-8. A large document is then never one string, which would be on the heap.
 * @throws AmfxError as {@link encodeAmfx} does.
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
