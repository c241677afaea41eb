import { ArrayCollection, classNameOf, EcmaArray, ObjectVector, typed, Xml, XmlDocument } from "@amfkit/amf";
import fc from "fast-check";

const key = fc.oneof(
  fc.constantFrom("a", "b", "id", "0", "1", "7", "4000000000", "__proto__", "constructor", "length", "$ref", "$1:a"),
  fc.string({ unit: "grapheme", minLength: 1, maxLength: 3 }),
);
const text = fc.oneof(key, fc.string({ unit: "binary", maxLength: 70, size: "max" }));

const leaf = fc.oneof(
  fc.constantFrom(undefined, null, true, false),
  fc.integer(),
  fc.integer({ min: -200, max: 200 }),
  fc.double(),
  text,
  fc.date(),
  fc.uint8Array(),
  fc.int32Array(),
  fc.uint32Array(),
  fc.float64Array(),
  text.map((each) => new Xml(each)),
  text.map((each) => new XmlDocument(each)),
);

const { tree } = fc.letrec((tie) => {
  const items = fc.array(tie("tree"), { maxLength: 4 });
  const entries = fc.array(fc.tuple(key, tie("tree")), { maxLength: 4 });
  const fields = entries.map(Object.fromEntries);
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      leaf,
      items,
      fields,
      fields.map((each) => new EcmaArray({ ...each, named: 1 })),
      fc.tuple(fc.constantFrom("a.A", "b.B"), fields).map(([name, each]) => typed(name, each)),
      fields.map((each) => typed("d.Dynamic", each, { sealed: ["a", "id"] })),
      items.map((each) => ObjectVector.from(each)),
      items.map((each) => ArrayCollection.from(each)),
      entries.map((each) => new Map(each)),
    ),
  };
});

/** The objects and arrays that both AMF versions write natively. */
function containersOf(value, found = []) {
  const isNative = value?.constructor === Array || (isObject(value) && !(Symbol.iterator in value) && isRecord(value));
  if (!isNative) return found;
  found.push(value);
  for (const child of Object.values(value)) containersOf(child, found);
  return found;
}

const isObject = (value) => typeof value === "object" && value !== null;
const isRecord = (value) => ![Date, Xml, XmlDocument].some((type) => value instanceof type);

/** Values of every type, with extra links that make shared objects and cycles. */
export const graph = fc
  .tuple(fc.array(tree, { maxLength: 4 }), fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 4 }))
  .map(([root, links]) => {
    const containers = containersOf(root);
    for (const [index, [from, to]] of links.entries()) {
      const holder = containers[from % containers.length];
      const target = containers[to % containers.length];
      if (Array.isArray(holder)) holder.push(target);
      else holder[`link${index}`] = target;
    }
    return root;
  });

/** A value as a tree that shows its classes and which objects are shared, for exact comparison. */
export function describeGraph(value, ids = new Map()) {
  if (!isObject(value)) return value;
  if (ids.has(value)) return { sameAs: ids.get(value) };
  ids.set(value, ids.size);
  const type = classNameOf(value) ?? Object.getPrototypeOf(value).constructor.name;
  if (value instanceof Date) return { type, time: value.getTime() };
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  if (classNameOf(value)) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return { type, entries: entries.map((entry) => entry.map((each) => describeGraph(each, ids))) };
}
