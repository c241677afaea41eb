// Moves values from one kind of container to another.
import { type AmfVersion, classNameOf, type Packet } from "@amfkit/amf";
import { kindOf } from "@amfkit/amf/codec";
import type { AmfFormat, Decoded } from "../../core/codec.ts";

/** What a save or a packet needs besides its values. */
export interface Envelope {
  version?: AmfVersion;
  /** The name inside a save. */
  name?: string;
  /** Asked if a save would otherwise have no name. It may throw. */
  defaultName(): string;
}

type OnLoss = (message: string) => void;

export function reframe(decoded: Decoded, format: AmfFormat, envelope: Envelope, onLoss: OnLoss): Decoded {
  if (format === "amf0" || format === "amf3") return { format, values: valuesOf(decoded, onLoss) };
  if (format === "sol") {
    const sol =
      "sol" in decoded
        ? decoded.sol
        : { data: entriesOf(decoded, onLoss), name: envelope.name ?? envelope.defaultName(), version: 3 as const };
    return {
      format,
      sol: { data: sol.data, name: envelope.name ?? sol.name, version: envelope.version ?? sol.version },
    };
  }
  const packet = "packet" in decoded ? decoded.packet : packetAround(valuesOf(decoded, onLoss), format);
  return {
    format,
    packet: { ...packet, version: envelope.version ?? (decoded.format === "amfx" ? 3 : packet.version) },
  };
}

function valuesOf(decoded: Decoded, onLoss: OnLoss): unknown[] {
  if ("values" in decoded) return decoded.values;
  if ("sol" in decoded) {
    onLoss(`The save's name, ${JSON.stringify(decoded.sol.name)}, is left out.`);
    return [decoded.sol.data];
  }
  const { headers, messages } = decoded.packet;
  if (messages.length === 0) throw new Error("The packet has no message, so there is no value to write.");
  if (headers.length > 0) onLoss(`The packet's headers are left out: ${headers.map(({ name }) => name).join(", ")}.`);
  if (messages.some(({ target, response }) => target !== "" || response !== "")) {
    onLoss("Each message's target and response are left out.");
  }
  if (messages.length > 1) onLoss(`The ${messages.length} messages become consecutive values.`);
  return messages.map(({ value }) => value);
}

function entriesOf(decoded: Decoded, onLoss: OnLoss): Record<string, unknown> {
  const [value, ...others] = valuesOf(decoded, onLoss);
  if (
    others.length > 0 ||
    typeof value !== "object" ||
    value === null ||
    !["object", "ecmaArray"].includes(kindOf(value))
  ) {
    throw new Error("Only a single object can become the entries of a save.");
  }
  const className = classNameOf(value);
  if (className !== undefined) onLoss(`The outermost object's class, ${className}, is left out.`);
  return value as Record<string, unknown>;
}

/** Wraps values in a packet, with the targets that Flex uses for requests. AMFX messages have none. */
function packetAround(values: unknown[], format: "packet" | "amfx"): Packet {
  const messages = values.map((value, index) =>
    format === "amfx" ? { target: "", response: "", value } : { target: "null", response: `/${index + 1}`, value },
  );
  return { version: 3, headers: [], messages };
}
