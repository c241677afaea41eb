// Compares decoded packets with the notation of the AMFX corpus's manifests.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as amf from "@amfkit/amf";

export interface NotedPacket {
  version: number;
  headers: { name: string; mustUnderstand: boolean; value: unknown }[];
  bodies: { targetURI: string; responseURI: string; value: unknown }[];
}

interface Node {
  t: string;
  id?: number;
  class?: string;
  v?: unknown;
}

/** The corpus's one application-defined externalizable. */
class Money {
  currency = "";
  cents = 0;
  note: unknown = null;

  readExternal(input: amf.ExternalInput): void {
    this.currency = input.readUTF();
    this.cents = input.readInt();
    this.note = input.readObject();
  }

  writeExternal(output: amf.ExternalOutput): void {
    output.writeUTF(this.currency);
    output.writeInt(this.cents);
    output.writeObject(this.note);
  }
}

export const registry: amf.ClassRegistry = new amf.ClassRegistry().register("com.example.Money", Money);

export function readManifest<Manifest>(path: string): Manifest {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** Checks values, classes and which objects are shared. */
export function matchPacket(actual: amf.Packet, expected: NotedPacket): void {
  const matcher = new Matcher();
  assert.equal(actual.version, expected.version);
  assert.deepEqual(
    actual.headers.map(({ name, mustUnderstand }) => [name, mustUnderstand]),
    expected.headers.map(({ name, mustUnderstand }) => [name, mustUnderstand]),
  );
  assert.deepEqual(
    actual.messages.map(({ target, response }) => [target, response]),
    expected.bodies.map(({ targetURI, responseURI }) => [targetURI, responseURI]),
  );
  const values = [...expected.headers, ...expected.bodies].map(({ value }) => value);
  for (const [index, { value }] of [...actual.headers, ...actual.messages].entries()) {
    matcher.match(value, values[index], `part ${index}`);
  }
}

export function matchValue(actual: unknown, expected: unknown): void {
  new Matcher().match(actual, expected, "value");
}

class Matcher {
  readonly #labelled = new Map<number | undefined, unknown>();
  readonly #met = new Set<unknown>();

  match(actual: unknown, expected: unknown, path: string): void {
    const node = expected as Node | null;
    if (node?.t === undefined) assert.equal(actual, expected, path);
    else if (node.t === "undefined") assert.equal(actual, undefined, path);
    else if (node.t === "double") assert.equal(actual, Number(node.v), path);
    else if (node.t === "ref") assert.ok(actual === this.#labelled.get(node.id), `${path} is a copy`);
    else {
      assert.ok(actual instanceof Object && !this.#met.has(actual), `${path} is not a new object`);
      this.#met.add(actual);
      this.#labelled.set(node.id, actual);
      this.#matchObject(actual, node, path);
    }
  }

  #matchObject(actual: object, node: Node, path: string): void {
    const classes: Record<string, unknown> = { array: Array, collection: amf.ArrayCollection, ecma: amf.EcmaArray };
    if (node.t === "date") assert.deepEqual(actual, new Date(node.v as number), path);
    else if (node.t === "bytes") assert.deepEqual(actual, Uint8Array.from(Buffer.from(node.v as string, "hex")), path);
    else if (node.t === "xml") assert.equal((actual as amf.Xml).text, node.v, path);
    else if (node.t === "dictionary") this.#matchEntries(actual as Map<unknown, unknown>, node.v as unknown[][], path);
    else {
      const className = node.t === "proxy" ? "flex.messaging.io.ObjectProxy" : node.class;
      if (node.t in classes) assert.equal(actual.constructor, classes[node.t], path);
      else assert.equal(amf.classNameOf(actual, { registry }), className, path);
      const members = node.v as Record<string, unknown>;
      assert.deepEqual(Object.keys(actual).sort(), Object.keys(members).sort(), path);
      for (const key of Object.keys(members)) this.match(Reflect.get(actual, key), members[key], `${path}.${key}`);
    }
  }

  /** The entries are not noted in wire order. */
  #matchEntries(actual: Map<unknown, unknown>, entries: unknown[][], path: string): void {
    assert.equal(actual.size, entries.length, path);
    const objectKeys = [...actual.keys()].filter((key) => key instanceof Object);
    for (const [key, value] of entries) {
      const actualKey = key instanceof Object ? objectKeys.shift() : key;
      this.match(actualKey, key, `a key of ${path}`);
      this.match(actual.get(actualKey), value, `a value of ${path}`);
    }
  }
}
