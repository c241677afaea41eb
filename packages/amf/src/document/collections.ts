// Validates the `$source` of a Flex collection. Documents reject the same sources that the value codec rejects.
import { AmfError } from "../errors.ts";
import { isCollectionAlias, OBJECT_PROXY } from "../wire/flex-layout.ts";
import { isJsonObject, type Json, type JsonObject, type Text, tagOf, textOf } from "./nodes.ts";
import type { SharedNodes } from "./shared-nodes.ts";

function aliasOf(node: JsonObject): string {
  return node.$class ? textOf(node.$class as Text) : "";
}

/** If the `$source` of `collection` has the wrong type, returns the expected type for the error message. */
export function missingSourceOf(collection: JsonObject, shared: SharedNodes): string | undefined {
  const isProxy = aliasOf(collection) === OBJECT_PROXY;
  return canBeSource(collection.$source, isProxy, shared) ? undefined : isProxy ? "an object" : "an array";
}

/** @throws AmfError as the value codec does, for a collection that was read from a file. */
export function checkSource(collection: JsonObject, shared: SharedNodes, offset?: number): void {
  if (!missingSourceOf(collection, shared)) return;
  throw new AmfError("MALFORMED", "A Flex collection cannot hold this value", { offset });
}

function canBeSource(node: Json, isProxy: boolean, shared: SharedNodes): boolean {
  if (!isJsonObject(node)) return node === null || Array.isArray(node);
  const tag = tagOf(node);
  switch (tag) {
    case "$ref":
      return typeof node.$ref === "string" && canBeSource(shared.get(node.$ref), isProxy, shared);
    case "$amf0":
    case "$amf3":
      return canBeSource(node[tag], isProxy, shared);
    case "$undefined":
    case "$unsupported":
    case "$array":
    case "$ecma":
    case "$external":
      return true;
    case "$vector":
      return (node.$of ?? "object") === "object";
    case "$source":
      return isProxy || aliasOf(node) !== OBJECT_PROXY;
    case "object":
      return isProxy || isListInAmf0(node);
    default:
      return isProxy && tag === "$message";
  }
}

/** In AMF0 a list is a typed object, and its `source` member has the items. */
export function isListInAmf0(node: JsonObject): boolean {
  return tagOf(node) === "object" && isCollectionAlias(aliasOf(node)) && aliasOf(node) !== OBJECT_PROXY;
}
