import type { ClassDefinition } from "../classes/definition.ts";
import { typed } from "../values/typed.ts";
import { listCodec, proxyCodec, wrappedBy } from "./collections.ts";

/** Holds a collection's items. It is a subclass so that the `arrayCollections` option does not wrap it again. */
class Source extends Array {}

/** An ordinary object to write in place of a Flex collection or an ObjectProxy, for a peer that reads no externalizable. */
export function standInFor(value: object, definition: ClassDefinition | undefined): object | undefined {
  if (definition?.external === proxyCodec) return wrappedBy(value);
  if (definition?.external !== listCodec) return undefined;
  return typed(definition.alias, { source: Source.from(value as unknown[]) });
}
