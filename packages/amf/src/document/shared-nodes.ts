import { AmfError, quote } from "../errors.ts";
import { isJsonObject, type JsonObject } from "./nodes.ts";

/** Finds nodes by `$id` anywhere in a document. After an edit, a node may come later than the references to it. */
export class SharedNodes {
  readonly #document: object;
  #byId: Map<string, JsonObject> | undefined;

  constructor(document: object) {
    this.#document = document;
  }

  find(id: unknown): JsonObject | undefined {
    this.#byId ??= collectIds(this.#document);
    return this.#byId.get(id as string);
  }

  get(id: string): JsonObject {
    const node = this.find(id);
    if (node) return node;
    const problem = `The shared object ${quote(id)} is gone, but something still points to it`;
    throw new AmfError("BAD_REFERENCE", problem, {
      advice: 'Put the object with that "$id" back, or replace this "$ref".',
    });
  }
}

function collectIds(document: object): Map<string, JsonObject> {
  const byId = new Map<string, JsonObject>();
  const visit = (node: object): void => {
    if (isJsonObject(node) && typeof node.$id === "string") {
      if ((byId.get(node.$id) ?? node) !== node) {
        const advice = 'Rename or remove the "$id" of the copy.';
        throw new AmfError("INVALID_DOCUMENT", `Two objects have the id ${quote(node.$id)}, which is used`, { advice });
      }
      byId.set(node.$id, node);
    }
    for (const child of Array.isArray(node) ? node : Object.values(node)) {
      if (typeof child === "object" && child !== null) visit(child);
    }
  };
  visit(document);
  return byId;
}
