// AMF3 objects and externalizables to document nodes.
import { classNamed } from "../../classes/lookup.ts";
import { unknownExternalizable } from "../../classes/object-factory.ts";
import { builtInClass } from "../../flex/built-in.ts";
import * as Cost from "../../values/costs.ts";
import { flaggedFields, flagsFor, readFlags, type Section, sectionsOf } from "../../wire/flex-layout.ts";
import { DYNAMIC, EXTERNALIZABLE, INLINE_TRAITS, SEALED_COUNT_SHIFT } from "../../wire/markers.ts";
import { checkSource } from "../collections.ts";
import { isJsonObject, type Json, type JsonObject, type Text, textOf } from "../nodes.ts";
import { SharedNodes } from "../shared-nodes.ts";
import { isUsuallyDynamic, TraitsIdentities } from "../traits.ts";
import { CopyTable } from "./amf3-strings.ts";
import type { ReadContext } from "./context.ts";
import { movedAbout } from "./external-layouts.ts";

interface NodeTraits {
  header: number;
  className: Text;
  sealed: Text[];
}

/** The reader of the values inside an object. */
interface NodeSource {
  read(): Json;
  readName(): Text;
  readNamed(names: Text[], values: Json[], notes: JsonObject): void;
}

export class ObjectReader {
  readonly #context: ReadContext;
  readonly #source: NodeSource;
  readonly #identities = new TraitsIdentities();
  readonly #traits = new CopyTable<NodeTraits & { identity: string; characters: number }>();

  constructor(context: ReadContext, source: NodeSource) {
    this.#context = context;
    this.#source = source;
  }

  /**
   * This method is recursive. The work before and after the members is in separate methods, to keep its stack frame
   * small.
   */
  read(objectHeader: number, notes: JsonObject): JsonObject {
    const context = this.#context;
    const offset = context.reader.position;
    const traits = this.#begin(objectHeader, notes);
    if (traits.header & EXTERNALIZABLE) return this.#readExternal(traits.className, offset, notes);
    const names = traits.sealed.slice();
    const values: Json[] = [];
    while (values.length < names.length) {
      context.open(textOf(names[values.length]));
      values.push(context.close(this.#source.read()));
    }
    if (traits.header & DYNAMIC) this.#source.readNamed(names, values, notes);
    return this.#finish(traits, names, values, notes);
  }

  #begin(header: number, notes: JsonObject): NodeTraits {
    const context = this.#context;
    const traits = header & INLINE_TRAITS ? this.#readTraits(header, notes) : this.#recallTraits(header >> 2, notes);
    const alias = textOf(traits.className);
    const dynamic = (traits.header & DYNAMIC) !== 0;
    context.trace?.label(alias);
    if (alias === "") context.tally.count("sealedObjects", !dynamic);
    if (dynamic !== isUsuallyDynamic(alias, context.habits)) notes.$dynamic = dynamic;
    return traits;
  }

  #finish({ header, className, sealed }: NodeTraits, names: Text[], values: Json[], notes: JsonObject): JsonObject {
    const keys = this.#context.keysFor(names);
    if (header & DYNAMIC && sealed.length > 0) notes.$sealed = keys.slice(0, sealed.length);
    return this.#context.addMembers(className === "" ? notes : { $class: className, ...notes }, names, values, keys);
  }

  #readTraits(header: number, notes: JsonObject): NodeTraits {
    const context = this.#context;
    const className = this.#source.readName();
    context.field("class name");
    const count = header >> SEALED_COUNT_SHIFT;
    const sealed: Text[] = [];
    if (!(header & EXTERNALIZABLE)) {
      context.reader.need(count);
      context.reader.meter.spend(Cost.TRAITS + 2 * Cost.ARRAY + count * Cost.NAME);
      while (sealed.length < count) sealed.push(this.#source.readName());
    } else if (count > 0) {
      notes.$unused = count;
    }
    context.field("sealed names");

    // Notes on how the names were written do not apply to objects that refer to these traits.
    const bare = { header, className: textOf(className), sealed: sealed.map(textOf) };
    const identity = this.#identities.of(header, bare.className, bare.sealed);
    const characters = bare.sealed.reduce((sum, name) => sum + name.length, bare.className.length);
    const isRepeat = this.#traits.add({ ...bare, identity, characters }, identity);
    if (isRepeat && !context.isHabit("sharedTraits", false)) notes.$sharedTraits = false;
    return { header, className, sealed };
  }

  #recallTraits(index: number, notes: JsonObject): NodeTraits {
    const context = this.#context;
    const traits = this.#traits.get(context.reader, index, "traits");
    context.reader.meter.expand(traits.characters);
    if (!context.isHabit("sharedTraits", true)) notes.$sharedTraits = true;
    const copy = this.#traits.copyNumber(index);
    const copies = this.#traits.copiesOf(traits.identity);
    const choice = copy === 1 ? "first" : copy === copies ? "latest" : undefined;
    if (copies > 1 && !(choice && context.isHabit("traitsCopy", choice))) notes.$traitsCopy = copy;
    return traits;
  }

  #readExternal(className: Text, offset: number, notes: JsonObject): JsonObject {
    const alias = textOf(className);
    const definition = classNamed(alias, this.#context.options.registry);
    if (!definition?.external) throw unknownExternalizable(alias, offset);
    if (definition !== builtInClass(alias)) return { $class: className, ...notes, $external: this.#readParts() };
    const sections = sectionsOf(alias);
    if (sections) return this.#readMessage(sections, { $message: className, ...notes });
    const $source = this.#source.read();
    const collection = { $class: className, ...notes, $source };
    if (typeof $source === "object") this.#context.reader.meter.spend(Cost.ARRAY);
    if (isJsonObject($source) && "$ref" in $source) this.#context.uncheckedCollections.push(collection);
    else checkSource(collection, new SharedNodes(collection), offset);
    return collection;
  }

  #readMessage(sections: readonly Section[], node: JsonObject): JsonObject {
    const context = this.#context;
    const allFlags: number[][] = [];
    const reserved: Json[] = [];
    for (const section of sections) {
      const flags = readFlags(context.reader);
      allFlags.push(flags);
      context.field("flags");
      for (const field of flaggedFields(section, flags)) {
        context.open(field ?? `$reserved${reserved.length}`);
        const value = context.close(this.#source.read());
        if (field) node[field] = value;
        else reserved.push(value);
      }
    }
    const usual = sections.map((section) => flagsFor(section, (field) => field in node));
    if (JSON.stringify(usual) !== JSON.stringify(allFlags)) node.$flags = allFlags;
    if (reserved.length > 0) node.$reserved = reserved;
    return node;
  }

  /**
   * Reads the body of an application's externalizable as raw byte ranges and the values that it wrote with
   * `writeObject`.
   */
  #readParts(): Json[] {
    const context = this.#context;
    const { reader } = context;
    const { valueOffsets, end } = context.externals.at(reader.position);
    const parts: Json[] = [];
    const readRawUpTo = (offset: number): void => {
      if (offset < reader.position) throw movedAbout(offset);
      if (offset > reader.position) parts.push({ $raw: context.hexOf(reader.raw(offset - reader.position)) });
      context.field("the class's own bytes");
    };
    for (const offset of valueOffsets) {
      readRawUpTo(offset);
      context.open(parts.length);
      parts.push(context.close(this.#source.read()));
    }
    readRawUpTo(end);
    return parts;
  }
}
