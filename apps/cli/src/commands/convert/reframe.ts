// Moves values from one kind of container to another.
import { classNameOf, type Packet } from "@amfkit/amf";
import { kindOf } from "@amfkit/amf/codec";
import type { AmfFormat } from "../../flags.ts";
import type { Content } from "../../formats/content.ts";
import { type EnvelopeFlags, nameOfNewSave, versionFlag } from "../../formats/envelope.ts";
import { warn } from "../../terminal/messages.ts";

export function reframe(content: Content, format: AmfFormat, flags: EnvelopeFlags): Content {
  if (format === "amf0" || format === "amf3") return { format, values: valuesOf(content) };
  if (format === "sol") {
    const sol =
      "sol" in content ? content.sol : { data: entriesOf(content), name: nameOfNewSave(flags), version: 3 as const };
    return {
      format,
      sol: { data: sol.data, name: flags.name ?? sol.name, version: versionFlag(flags) ?? sol.version },
    };
  }
  const packet = "packet" in content ? content.packet : packetAround(valuesOf(content), format);
  return {
    format,
    packet: { ...packet, version: versionFlag(flags) ?? (content.format === "amfx" ? 3 : packet.version) },
  };
}

function valuesOf(content: Content): unknown[] {
  if ("values" in content) return content.values;
  if ("sol" in content) {
    warn(`The save's name, ${JSON.stringify(content.sol.name)}, is left out.`);
    return [content.sol.data];
  }
  const { headers, messages } = content.packet;
  if (messages.length === 0) throw new Error("The packet has no message, so there is no value to write.");
  if (headers.length > 0) warn(`The packet's headers are left out: ${headers.map(({ name }) => name).join(", ")}.`);
  if (messages.some(({ target, response }) => target !== "" || response !== "")) {
    warn("Each message's target and response are left out.");
  }
  if (messages.length > 1) warn(`The ${messages.length} messages become consecutive values.`);
  return messages.map(({ value }) => value);
}

function entriesOf(content: Content): Record<string, unknown> {
  const [value, ...others] = valuesOf(content);
  if (
    others.length > 0 ||
    typeof value !== "object" ||
    value === null ||
    !["object", "ecmaArray"].includes(kindOf(value))
  ) {
    throw new Error("Only a single object can become the entries of a save.");
  }
  const className = classNameOf(value);
  if (className !== undefined) warn(`The outermost object's class, ${className}, is left out.`);
  return value as Record<string, unknown>;
}

/** Addressed as Flex addresses its requests: in AMFX, not at all. */
function packetAround(values: unknown[], format: "packet" | "amfx"): Packet {
  const messages = values.map((value, index) =>
    format === "amfx" ? { target: "", response: "", value } : { target: "null", response: `/${index + 1}`, value },
  );
  return { version: 3, headers: [], messages };
}
