// Compares decoded values with the trees of the corpus's expected.json.
import assert from "node:assert/strict";
import * as amf from "@amfkit/amf";
import { registry } from "./corpus.ts";

export type Entries = [string, unknown][];

interface Node {
  $: string;
  id?: number;
  class?: string;
  entries?: Entries;
  items?: unknown[];
  value?: unknown;
  ms?: unknown;
  text?: string;
  hex?: string;
  of?: string;
  fixed?: boolean;
}

const SMALL_MESSAGES: Record<string, string | undefined> = { DSA: "Async", DSK: "Acknowledge", DSC: "Command" };
const NUMBER_VECTORS: Record<string, unknown> = { int: Int32Array, uint: Uint32Array, double: Float64Array };

export class TreeMatcher {
  readonly #byId = new Map<number | undefined, unknown>();
  readonly #seen = new Set<unknown>();

  match(actual: unknown, expected: unknown, path: string): void {
    const node = expected as Node;
    if (typeof expected !== "object" || expected === null) assert.equal(actual, expected, path);
    else if (node.$ === "undefined" || node.$ === "unsupported") assert.equal(actual, undefined, path);
    else if (node.$ === "number") assert.equal(actual, Number(node.value), path);
    else if (node.$ === "ref") assert.ok(actual === this.#byId.get(node.id), `${path} is not the shared object`);
    else this.#matchNew(actual, node, path);
  }

  #matchNew(actual: unknown, node: Node, path: string): void {
    assert.ok(typeof actual === "object" && actual !== null, `${path} is not an object`);
    assert.ok(!this.#seen.has(actual), `${path} is shared, but should not be`);
    this.#seen.add(actual);
    if (node.id !== undefined) this.#byId.set(node.id, actual);
    this.#matchObject(actual, node, path);
  }

  /** The keys must be the same, and in the same order as far as JavaScript keeps it. */
  matchEntries(actual: object, entries: Entries, path: string): void {
    const last = new Map(entries);
    assert.deepEqual(Object.keys(actual), Object.keys(Object.fromEntries(entries)), `keys of ${path}`);
    for (const [key, value] of last) this.match(Reflect.get(actual, key), value, `${path}.${key}`);
  }

  #matchObject(actual: object, node: Node, path: string): void {
    switch (node.$) {
      case "date":
        assert.equal((actual as Date).getTime(), new Date(Number((node.ms as Node).value ?? node.ms)).getTime(), path);
        break;
      case "xml":
      case "xmlDocument":
        assert.deepEqual(actual, new (node.$ === "xml" ? amf.Xml : amf.XmlDocument)(node.text), path);
        break;
      case "bytes":
        assert.deepEqual(actual, new Uint8Array(Buffer.from(node.hex ?? "", "hex")), path);
        break;
      case "array":
      case "ecmaArray": {
        const entries = arrayEntries(node);
        const dense = Object.keys(Object.fromEntries(entries)).every((key, index) => key === String(index));
        assert.equal(Object.getPrototypeOf(actual), (dense ? Array : amf.EcmaArray).prototype, `class of ${path}`);
        this.matchEntries(actual, entries, path);
        break;
      }
      case "object":
        assert.equal(amf.classNameOf(actual) ?? "", node.class, `class of ${path}`);
        this.matchEntries(actual, node.entries ?? [], path);
        break;
      case "vector":
        assert.equal(actual.constructor, NUMBER_VECTORS[node.of ?? ""] ?? amf.ObjectVector, `class of ${path}`);
        if (actual instanceof amf.ObjectVector)
          assert.deepEqual([actual.elementType, actual.fixed], [node.class, node.fixed]);
        this.matchEntries(actual, arrayEntries(node), path);
        break;
      case "dictionary":
        assert.ok(actual instanceof Map && actual.size === node.entries?.length, `size of ${path}`);
        for (const [index, each] of [...actual].flatMap((entry) => [entry[0], entry[1]]).entries()) {
          this.match(each, node.entries?.[index >> 1][index & 1], `${path}[${index >> 1}]`);
        }
        break;
      case "external":
        this.#matchExternal(actual, node, path);
        break;
      default:
        assert.fail(`expected.json has an unknown node "${node.$}"`);
    }
  }

  #matchExternal(actual: object, node: Node, path: string): void {
    const small = SMALL_MESSAGES[node.class ?? ""];
    const className = small ? `flex.messaging.messages.${small}Message` : node.class;
    assert.equal(amf.classNameOf(actual, { registry }), className, `class of ${path}`);
    if (small) {
      for (const [key, value] of node.entries ?? []) this.match(Reflect.get(actual, key), value, `${path}.${key}`);
    } else if (node.hex !== undefined) {
      const body = Buffer.from(node.hex, "hex");
      assert.deepEqual(Object.values(actual), [body.readDoubleBE(0), body.readDoubleBE(8)], path);
    } else {
      this.matchEntries(actual, arrayEntries(node.value as Node), path);
    }
  }
}

function arrayEntries({ entries = [], items = [] }: Node): Entries {
  return [...entries, ...items.map((item, index): [string, unknown] => [String(index), item])];
}
