// A decoded value as a TypeScript expression, so that the compiler can say whether a type fits it.
import { ObjectVector, Xml, XmlDocument } from "@amfkit/amf";

/** Fits any type. It stands for what is left out: an object's second appearance, and what is very deep. */
const LEFT_OUT = "(null as never)";
const DEEPEST = 20;

export function literalOf(value: unknown, seen = new Set<unknown>(), depth = 0): string {
  if (typeof value === "string") return '""';
  if (typeof value === "number") return "0";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date || ArrayBuffer.isView(value)) return `new ${value.constructor.name}(0)`;
  if (value instanceof Xml || value instanceof XmlDocument) return "new amf.Xml()";
  if (seen.has(value) || depth > DEEPEST) return LEFT_OUT;
  seen.add(value);
  const part = (each: unknown): string => literalOf(each, seen, depth + 1);
  const list = (items: unknown[]): string => `[${[...new Set(items.map(part))].join(", ")}]`;
  if (value instanceof Map) return `map(${list([...value.keys()])}, ${list([...value.values()])})`;
  if (value instanceof ObjectVector) return `vector(${list([...value])})`;
  if (Array.isArray(value)) return list(Object.values(value));
  return `{ ${Object.entries(value)
    .map(([key, member]) => `[${JSON.stringify(key)}]: ${part(member)}`)
    .join(", ")} }`;
}

/** What the expressions use. Each takes its item types from where its result goes. */
export const PRELUDE = `import * as amf from "@amfkit/amf";
declare function map<Key, Value>(keys: NoInfer<Key>[], values: NoInfer<Value>[]): Map<Key, Value>;
declare function vector<Item>(items: NoInfer<Item>[]): amf.ObjectVector<Item>;
`;
