// AMF0 to document nodes.
import { ResolvedReferences, type ScopeStart } from "../../amf0/references.ts";
import { lengthFor } from "../../values/array-parts.ts";
import { type Amf0References, type Amf0Scope, ROOT_SLOT } from "../../wire/amf0-numbering.ts";
import * as Marker from "../../wire/markers.ts";
import { MAX_U16 } from "../../wire/writer.ts";
import { COUNT_RULES, countBy } from "../habits.ts";
import { isEmpty, type Json, type JsonObject, noted, type Text, textOf } from "../nodes.ts";
import { Amf3NodeReader } from "./amf3.ts";
import type { ReadContext } from "./context.ts";

/** The offset that stands for a save's `data` object, which has no bytes of its own. */
export const ROOT_OFFSET = -1;

/** Reads the nodes of one scope, which starts at the reader's position. */
export class Amf0NodeReader {
  readonly #context: ReadContext;
  readonly #scope: Amf0Scope;
  readonly #start: ScopeStart;
  /** The offset of every value that some numbering can refer to. */
  readonly #targets: number[];
  #references: ResolvedReferences | undefined;
  #amf3: Amf3NodeReader | undefined;

  constructor(context: ReadContext, scope: Amf0Scope) {
    this.#context = context;
    this.#scope = scope;
    const isFirst = scope.outermost !== ROOT_SLOT && context.steps.length === 0;
    this.#start = { offset: context.reader.position, path: isFirst ? "first" : [...context.steps] };
    this.#targets = scope.outermost === ROOT_SLOT ? [ROOT_OFFSET] : [];
  }

  /** The numbering of the references read so far, or undefined if it is the scope's default. */
  get unusualNumbering(): Amf0References | undefined {
    const numbering = this.#references?.choice.reading.numbering;
    return numbering === this.#scope.usual ? undefined : numbering;
  }

  /** Reads a value that is a whole scope. */
  readOutermost(): Json {
    const node = this.read();
    const $references = this.unusualNumbering;
    if (!$references) return node;
    return { $references, ...(this.#context.options.amf0References && { $pinned: true }), $amf0: node };
  }

  readName(): Text {
    return this.#context.readName();
  }

  read(): Json {
    const context = this.#context;
    const { reader } = context;
    const marker = reader.u8();
    context.trace?.marker(0, marker, reader.position);
    switch (marker) {
      case Marker.AMF0_NUMBER:
        return context.readNumber();
      case Marker.AMF0_BOOLEAN: {
        const node = context.readBoolean();
        context.field("byte");
        return node;
      }
      case Marker.AMF0_STRING:
        return this.#readText("$string", reader.u16(), {});
      case Marker.AMF0_LONG_STRING: {
        const length = reader.u32();
        return this.#readText("$string", length, length > MAX_U16 ? {} : { $long: true });
      }
      case Marker.AMF0_NULL:
        return null;
      case Marker.AMF0_UNDEFINED:
        return { $undefined: true };
      case Marker.AMF0_UNSUPPORTED:
        return { $unsupported: true };
      case Marker.AMF0_REFERENCE:
        return this.#readReference();
      case Marker.AMF0_SWITCH:
        this.#amf3 ??= new Amf3NodeReader(context);
        return { $amf3: this.#amf3.read() };
      default:
        return this.#readTarget(marker);
    }
  }

  #readTarget(marker: number): Json {
    const context = this.#context;
    const { reader } = context;
    const notes = context.identify(reader.position - 1);
    this.#targets.push(reader.position - 1);
    switch (marker) {
      case Marker.AMF0_OBJECT:
        return context.addMembers(notes, ...this.#readMembers());
      case Marker.AMF0_TYPED_OBJECT: {
        const $class = this.readName();
        context.field("class name");
        context.trace?.label(textOf($class));
        return context.addMembers({ $class, ...notes }, ...this.#readMembers());
      }
      case Marker.AMF0_ECMA_ARRAY:
        return this.#readEcmaArray(notes);
      case Marker.AMF0_STRICT_ARRAY:
        return this.#readStrictArray(notes);
      case Marker.AMF0_XML_DOCUMENT:
        return this.#readText("$xmlDocument", reader.u32(), notes);
      case Marker.AMF0_DATE: {
        const node = context.readDate(notes);
        const timezone = (reader.u16() << 16) >> 16;
        context.field("time zone");
        return context.isHabit("timezone", timezone) ? node : { ...node, $timezone: timezone };
      }
      default:
        throw reader.unknownMarker(0);
    }
  }

  #readText(tag: "$string" | "$xmlDocument", length: number, notes: JsonObject): Json {
    this.#context.field("length");
    const text = this.#context.readText(length, notes);
    this.#context.field("text");
    return tag === "$string" ? noted(tag, text, notes) : { [tag]: text, ...notes };
  }

  #readReference(): Json {
    const { reader, options } = this.#context;
    this.#references ??= new ResolvedReferences(reader, this.#start, this.#scope, options);
    return this.#context.referTo(this.#targets[this.#references.readTarget(reader).place]);
  }

  #readMembers(): [names: Text[], values: Json[]] {
    const context = this.#context;
    const names: Text[] = [];
    const values: Json[] = [];
    context.reader.enter();
    while (!context.reader.skipObjectEnd()) {
      const name = this.readName();
      context.open(textOf(name) === String(names.length) ? names.length : textOf(name), "name");
      names.push(name);
      values.push(context.close(this.read()));
    }
    context.reader.leave();
    context.field("end of object");
    return [names, values];
  }

  #readEcmaArray(notes: JsonObject): Json {
    const context = this.#context;
    const count = context.reader.u32();
    context.field("count");
    const [names, values] = this.#readMembers();
    const length = lengthFor(0, names.map(textOf));
    const rules = COUNT_RULES.filter((rule) => countBy(rule, length, names.length) === count);
    if (!rules.map((rule) => context.isHabit("ecmaCount", rule)).includes(true)) notes.$count = rules[0] ?? count;

    let dense = 0;
    while (names[dense] === String(dense)) dense++;
    if (dense === names.length && context.isHabit("arrays", "ecma") && isEmpty(notes)) return values;
    return context.addMembers({ ...notes, $ecma: values.slice(0, dense) }, names.slice(dense), values.slice(dense));
  }

  #readStrictArray(notes: JsonObject): Json {
    const context = this.#context;
    const count = context.reader.u32();
    context.field("count");
    const items: Json[] = [];
    context.reader.enter();
    while (items.length < count) {
      context.open(items.length);
      items.push(context.close(this.read()));
    }
    context.reader.leave();
    return context.isHabit("arrays", "strict") && isEmpty(notes) ? items : { ...notes, $array: items };
  }
}
