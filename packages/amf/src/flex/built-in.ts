import type { ClassDefinition, ExternalCodec } from "../classes/definition.ts";
import { type Properties, setProperty } from "../values/properties.ts";
import { ARRAY_COLLECTION, ARRAY_LIST, OBJECT_PROXY, sectionsOf } from "../wire/flex-layout.ts";
import {
  ArrayCollection,
  ArrayList,
  listCodec,
  ObjectProxy,
  proxyCodec,
  setListMember,
  setMember,
} from "./collections.ts";
import {
  AcknowledgeMessage,
  AsyncMessage,
  CommandMessage,
  ErrorMessage,
  MESSAGE_PACKAGE,
  RemotingMessage,
} from "./messages.ts";
import { readSmallMessage } from "./small-messages.ts";

let classes: Map<string, ClassDefinition> | undefined;

function defineClasses(): Map<string, ClassDefinition> {
  const defined = new Map<string, ClassDefinition>();
  const define = (alias: string, create: () => object, external?: ExternalCodec): void => {
    // Whatever a proxy holds is data, as in a plain object.
    const set = external === listCodec ? setListMember : external === proxyCodec ? setProperty : setMember;
    // Flash marks ObjectProxy as dynamic, although no dynamic members follow its body.
    defined.set(alias, { alias, create, set, external, dynamic: alias === OBJECT_PROXY });
  };
  // DSA, DSK and DSC decode to the long-form classes, so they need no writer here. toSmallMessage() supplies its own.
  const defineSmall = (alias: string, create: () => object): void => {
    const read: ExternalCodec["read"] = (message, source) =>
      readSmallMessage(sectionsOf(alias) ?? [], message as Properties, source);
    define(alias, create, { read } as ExternalCodec);
  };

  define(ARRAY_COLLECTION, () => new ArrayCollection(), listCodec);
  define(ARRAY_LIST, () => new ArrayList(), listCodec);
  define(OBJECT_PROXY, () => new ObjectProxy(), proxyCodec);
  defineSmall("DSA", () => new AsyncMessage());
  defineSmall("DSK", () => new AcknowledgeMessage());
  // Writers leave out operation 0, which is "subscribe".
  defineSmall("DSC", () => new CommandMessage({ operation: 0 }));
  const longForms = { AcknowledgeMessage, AsyncMessage, CommandMessage, ErrorMessage, RemotingMessage };
  for (const [name, { prototype }] of Object.entries(longForms))
    define(MESSAGE_PACKAGE + name, () => Object.create(prototype));
  return defined;
}

/** Looks up a Flex class by its alias. Flex's classes need no registration. */
export function builtInClass(alias: string): ClassDefinition | undefined {
  classes ??= defineClasses();
  return classes.get(alias);
}
