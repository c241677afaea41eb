import type { ClassDefinition } from "../classes/definition.ts";
import { CollectionAlias } from "../wire/flex-layout.ts";
import { ArrayCollection, ArrayList, listCodec, ObjectProxy, proxyCodec } from "./collections.ts";
import {
  AcknowledgeMessage,
  AsyncMessage,
  CommandMessage,
  CommandOperation,
  ErrorMessage,
  MESSAGE_PACKAGE,
  RemotingMessage,
} from "./messages.ts";
import { fitsSmallForm, smallMessageClass } from "./small-messages.ts";

const SMALL_ALIASES: Record<string, string | undefined> = {
  AsyncMessage: "DSA",
  AcknowledgeMessage: "DSK",
  CommandMessage: "DSC",
};

let classes: Map<string, ClassDefinition> | undefined;

function defineClasses(): ClassDefinition[] {
  const longForms = { AcknowledgeMessage, AsyncMessage, CommandMessage, ErrorMessage, RemotingMessage };
  return [
    { alias: CollectionAlias.ArrayCollection, create: () => new ArrayCollection(), external: listCodec },
    { alias: CollectionAlias.ArrayList, create: () => new ArrayList(), external: listCodec },
    // Flash marks ObjectProxy as dynamic, although no dynamic members follow its body.
    { alias: CollectionAlias.ObjectProxy, create: () => new ObjectProxy(), external: proxyCodec, dynamic: true },
    smallMessageClass("DSA", () => new AsyncMessage()),
    smallMessageClass("DSK", () => new AcknowledgeMessage()),
    // Writers leave out operation 0.
    smallMessageClass("DSC", () => new CommandMessage({ operation: CommandOperation.subscribe })),
    ...Object.entries(longForms).map(([name, { prototype }]) => ({
      alias: MESSAGE_PACKAGE + name,
      create: () => Object.create(prototype),
    })),
  ];
}

/** The Flex class of this name. They need no registration. */
export function builtInClass(alias: string): ClassDefinition | undefined {
  classes ??= new Map(defineClasses().map((definition) => [definition.alias, definition]));
  return classes.get(alias);
}

/** The small form of a message whose long form is `definition`, if there is one that loses nothing. */
export function smallFormOf(definition: ClassDefinition, message: object): ClassDefinition | undefined {
  if (!definition.alias.startsWith(MESSAGE_PACKAGE)) return undefined;
  const alias = SMALL_ALIASES[definition.alias.slice(MESSAGE_PACKAGE.length)];
  return typeof alias === "string" && fitsSmallForm(alias, message) ? builtInClass(alias) : undefined;
}
