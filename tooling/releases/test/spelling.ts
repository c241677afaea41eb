import { classNameOf, EcmaArray, ObjectProxy, ObjectVector, Xml, XmlDocument } from "@amfkit/amf";

/**
 * A decoded graph as a plain tree that a test can state in full. An object that was met before becomes `"→ path"`,
 * so both lost and added sharing show.
 */
export function spell(value, path = "", seen = new Map()) {
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return `→ ${seen.get(value) || "root"}`;
  seen.set(value, path);
  const child = (item, key) => spell(item, path ? `${path}.${key}` : String(key), seen);
  const members = () => Object.fromEntries(Object.entries(value).map(([key, item]) => [key, child(item, key)]));

  if (value instanceof Date) return { Date: value.toISOString() };
  if (value instanceof Xml) return { Xml: value.text };
  if (value instanceof XmlDocument) return { XmlDocument: value.text };
  if (ArrayBuffer.isView(value)) return { [value.constructor.name]: [...value] };
  if (value instanceof Map) return { Map: Array.from(value, (entry, at) => child(entry, at)) };
  if (value instanceof EcmaArray) return { EcmaArray: members() };
  if (value instanceof ObjectProxy) return { ObjectProxy: members() };
  if (value instanceof ObjectVector) {
    return { ObjectVector: Array.from(value, child), of: value.elementType, fixed: value.fixed };
  }
  const className = classNameOf(value);
  if (Array.isArray(value)) return className ? { [className]: Array.from(value, child) } : Array.from(value, child);
  return className ? { [className]: members() } : members();
}

/** Each header and message has its own references. */
export function spellPacket({ version, headers, messages }) {
  const spellPart = (part) => ({ ...part, value: spell(part.value) });
  return { version, headers: headers.map(spellPart), messages: messages.map(spellPart) };
}
