import { AmfError, type Packet } from "@amfkit/amf";
import { Cost, type PathStep, quote, within } from "@amfkit/amf/codec";
import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { asAmfxError } from "./error.ts";
import type { AmfxDecodeOptions } from "./options.ts";
import { parseCount, parseFlag } from "./read/scalars.ts";
import { TracingReader } from "./read/tracing-reader.ts";
import { misplaced, ValueReader } from "./read/value-reader.ts";
import { Warnings } from "./warnings.ts";
import { textOf } from "./xml/charset.ts";
import { describePosition, positionOf } from "./xml/position.ts";
import { XmlScanner } from "./xml/scanner.ts";

/**
 * Decodes an AMFX document to the same packet shape that `decodePacket` returns. Each `body` element becomes a message.
 * Its `targetURI` and `responseURI` become `target` and `response`, which are empty if the attributes are absent.
 * Bytes may be UTF-8, UTF-16 or the encoding that the document declares. `Value` is the type of each message's value,
 * and is not checked.
 * @throws AmfxError, with the line and column, if the document is damaged, has a DOCTYPE or exceeds a limit.
 * @example
 * ```ts
 * import { decodeAmfx } from "@amfkit/amfx";
 *
 * const packet = decodeAmfx('<amfx ver="3"><body><string>Hello</string></body></amfx>');
 * console.log(packet.messages[0].value); // => Hello
 * ```
 */
export function decodeAmfx<Value = unknown>(
  source: string | ByteSource,
  options?: AmfxDecodeOptions,
): Packet<NoInfer<Value>>;
// Unlike decodePacket, this has no non-generic overload. With one, `(isXml ? decodeAmfx : decodePacket)(bytes)` would
// not compile.
export function decodeAmfx(source: string | ByteSource, options: AmfxDecodeOptions = {}): Packet {
  const text = typeof source === "string" ? source : textOf(asBytes(source));
  const scanner = new XmlScanner(text);
  const warnings = new Warnings(options.onWarning, () => describePosition(positionOf(text, scanner.mark)));
  const reader = new (options.onValue ? TracingReader : ValueReader)(scanner, options, warnings);
  try {
    // We allocated the text, so it counts against the memory limit. If any character is not ASCII, assume two bytes for
    // each.
    if (typeof source !== "string") reader.spend(text.length * (text.length < asBytes(source).length ? 2 : 1));
    const packet = readPacket(scanner, (path) => readContent(scanner, reader, path, warnings));
    warnings.finish();
    return packet;
  } catch (error) {
    throw asAmfxError(error, positionOf(text, scanner.mark));
  }
}

function readPacket(scanner: XmlScanner, readValue: (path: PathStep[]) => unknown): Packet {
  scanner.enterRoot();
  const root = scanner.name;
  if (root !== "amfx") throw new AmfError("UNKNOWN_FORMAT", `The root element is ${quote(root)}, not "amfx"`);
  const packet: Packet = { version: parseCount(scanner.attribute("ver") ?? "3", "version"), headers: [], messages: [] };
  while (scanner.nextChild()) {
    if (scanner.name === "header") {
      packet.headers.push({
        name: scanner.attribute("name") ?? "",
        mustUnderstand: parseFlag(scanner.attribute("mustUnderstand"), "mustUnderstand"),
        value: readValue(["headers", packet.headers.length, "value"]),
      });
    } else if (scanner.name === "body") {
      packet.messages.push({
        target: scanner.attribute("targetURI") ?? "",
        response: scanner.attribute("responseURI") ?? "",
        value: readValue(["messages", packet.messages.length, "value"]),
      });
    } else {
      throw misplaced(scanner, "a header or a body");
    }
  }
  scanner.finish();
  return packet;
}

/**
 * Reads the value of a header or body. If there are several, BlazeDS keeps the last and Ext the first. Like Flex, we
 * return them all as an array.
 */
function readContent(scanner: XmlScanner, reader: ValueReader, path: PathStep[], warnings: Warnings): unknown {
  const values: unknown[] = [];
  try {
    reader.spend(Cost.ARRAY);
    while (scanner.nextChild()) values.push(reader.readOutermost(path));
  } catch (error) {
    throw within(error, ...path);
  }
  if (values.length <= 1) return values.length === 0 ? null : values[0];
  warnings.add("SEVERAL_VALUES", "Several values stand where one belongs, and were read as an array.");
  return values;
}
