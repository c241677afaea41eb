// The vocabulary of the document form, version 1. docs/documents.md describes it for users.

/** Any value that survives `JSON.stringify` and `JSON.parse`. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

/**
 * `Type`, with `never` in place of each part that is not JSON, such as a Date's methods. An interface can satisfy this
 * type, whereas {@link Json} would require an index signature.
 */
export type JsonLike<Type> = Type extends Json
  ? Type
  : Type extends (...args: never[]) => unknown
    ? never
    : Type extends readonly (infer Item)[]
      ? readonly JsonLike<Item>[]
      : Type extends object
        ? { [Key in keyof Type]: JsonLike<Type[Key]> }
        : never;

/** The files that have a document form. */
export type DocumentFormat = "amf0" | "amf3" | "sol" | "packet";

export const DOCUMENT_FORMATS: readonly DocumentFormat[] = ["amf0", "amf3", "sol", "packet"];
export const DOCUMENT_VERSION = 1;

/** One header or message of a packet. */
export interface DocumentPart extends JsonObject {
  value: Json;
}

/** A file as JSON, with all the information needed to reproduce its bytes. */
export interface AmfDocument {
  amfkit: 1;
  format: DocumentFormat;
  /** The encoding choices of the file's writer, where they differ from Flash's. */
  habits?: JsonObject;
  /** The name of a .sol. */
  name?: Json;
  /** The AMF version of a .sol or a packet. */
  version?: number;
  /** The six bytes after a .sol's signature, in hex, if they are unusual. */
  reserved?: string;
  /** A .sol's entries. */
  data?: JsonObject;
  /** A lone value. */
  value?: Json;
  /** Consecutive values, in place of `value`. */
  values?: Json[];
  /** Whether one set of reference tables covers all the `values`, as in an RTMP message. */
  sharedTables?: boolean;
  headers?: DocumentPart[];
  messages?: DocumentPart[];
  /** Bytes after the data, in hex. */
  trailing?: string;
}

/** A string, or a `$string` node if its encoding needs notes. */
export type Text = string | (JsonObject & { $string: string });

const MEMBER_NOTES = ["$order", "$keys"];
const TRAITS_NOTES = ["$id", "$width", "$dynamic", "$sharedTraits", "$traitsCopy"];
export const STRING_NOTES: readonly string[] = ["$hex", "$width", "$shared", "$copy", "$long"];

/** Each tag, with the notes that may stand beside it. A node with no tag is an `object`. */
export const NOTES_BY_TAG = {
  object: ["$class", "$sealed", "$endWidth", ...TRAITS_NOTES, ...MEMBER_NOTES],
  $undefined: [],
  $unsupported: [],
  $boolean: ["$byte"],
  $number: ["$as", "$bits", "$width"],
  $string: STRING_NOTES,
  $date: ["$id", "$bits", "$timezone", "$width", "$unused"],
  $xml: ["$id", "$hex", "$width"],
  $xmlDocument: ["$id", "$hex", "$width"],
  $bytes: ["$id", "$width"],
  $array: ["$id", "$width", "$endWidth", ...MEMBER_NOTES],
  $ecma: ["$id", "$count", ...MEMBER_NOTES],
  $vector: ["$id", "$of", "$class", "$fixed", "$width"],
  $dictionary: ["$id", "$weak", "$width"],
  $source: ["$class", "$unused", ...TRAITS_NOTES],
  $message: ["$flags", "$reserved", "$unused", ...TRAITS_NOTES],
  $external: ["$class", "$unused", ...TRAITS_NOTES],
  $ref: ["$width", "$marker"],
  $amf3: [],
  $amf0: ["$references", "$pinned"],
} satisfies Record<string, readonly string[]>;

export type Tag = keyof typeof NOTES_BY_TAG;

/** True for nodes that can have data members beside their tag and notes. */
export function holdsMembers(tag: Tag): boolean {
  return tag === "object" || tag === "$array" || tag === "$ecma" || tag === "$message";
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function tagOf(node: JsonObject): Tag {
  for (const key in node) if (key.charCodeAt(0) === 0x24 && key in NOTES_BY_TAG) return key as Tag;
  return "object";
}

export function isEmpty(node: JsonObject): boolean {
  for (const _ in node) return false;
  return true;
}

export function textOf(text: Text): string {
  return typeof text === "string" ? text : text.$string;
}

/** Returns the bare `payload` if `notes` is empty, and otherwise a tagged node with the notes. */
export function noted(tag: Tag, payload: Json, notes: JsonObject): Json {
  return isEmpty(notes) ? payload : { [tag]: payload, ...notes };
}

/** The JSON types that each leaf's tag takes as its payload. */
const PAYLOAD_TYPES: Partial<Record<Tag, readonly string[]>> = {
  $number: ["number"],
  $boolean: ["boolean"],
  $string: ["string"],
  $date: ["string", "number"],
  $xml: ["string"],
  $xmlDocument: ["string"],
  $bytes: ["string"],
};

/** True if `tag` is the tag of a leaf, and accepts the JSON type of `payload`. */
export function isPayloadOf(tag: Tag, payload: Json): boolean {
  return PAYLOAD_TYPES[tag]?.includes(typeof payload) ?? false;
}

/** `node` without the wrappers that only say whether it is written as AMF0 or as AMF3. */
export function unwrapped(node: Json): Json {
  const tag = isJsonObject(node) ? tagOf(node) : undefined;
  return tag === "$amf0" || tag === "$amf3" ? unwrapped((node as JsonObject)[tag]) : node;
}

/** Returns a container's positional items. For a dictionary, the items are `[key, value]` pairs. */
export function itemsOf(content: Json): Json[] | undefined {
  const tag = isJsonObject(content) ? tagOf(content) : undefined;
  const items = tag === undefined ? content : tag === "object" ? undefined : (content as JsonObject)[tag];
  return Array.isArray(items) ? items : undefined;
}
