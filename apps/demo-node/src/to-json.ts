import { classNameOf, Xml, XmlDocument } from "@amfkit/amf";

/** A row as JSON. `saveBlob` takes each blob, however deep it lies, and returns the name of its file. */
export function toJson(row: object, saveBlob: (bytes: Uint8Array) => Promise<string>): Promise<unknown> {
  const seen = new Map<object, string>();

  async function convert(value: unknown, pointer: string): Promise<unknown> {
    if (value === undefined) return null;
    if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (value instanceof Xml || value instanceof XmlDocument) return value.text;

    // AMF objects can be shared, and can contain themselves.
    if (seen.has(value)) return { $ref: seen.get(value) };
    seen.set(value, pointer);

    if (value instanceof Uint8Array) return { $file: await saveBlob(value) };
    if (Symbol.iterator in value) return convertItems(value as Iterable<unknown>, pointer);
    return convertProperties(value, pointer);
  }

  /** Arrays and vectors, and dictionaries as pairs of key and value. */
  async function convertItems(items: Iterable<unknown>, pointer: string): Promise<unknown[]> {
    const converted: unknown[] = [];
    for (const item of items) converted.push(await convert(item, `${pointer}/${converted.length}`));
    return converted;
  }

  async function convertProperties(object: object, pointer: string): Promise<object> {
    const className = classNameOf(object);
    const entries: [string, unknown][] = className ? [["$class", className]] : [];
    for (const [name, value] of Object.entries(object)) {
      const key = name.startsWith("$") ? `$${name}` : name;
      entries.push([key, await convert(value, `${pointer}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`)]);
    }
    return Object.fromEntries(entries);
  }

  return convert(row, "#");
}
