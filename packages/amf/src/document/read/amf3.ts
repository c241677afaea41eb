// AMF3 to document nodes.

import { elementSize } from "../../amf3/number-vectors.ts";
import { entryStep } from "../../path.ts";
import * as Cost from "../../values/costs.ts";
import { isAmf3Integer, toSigned29 } from "../../wire/amf3-headers.ts";
import * as Marker from "../../wire/markers.ts";
import { isEmpty, type Json, type JsonObject, noted, type Text, textOf } from "../nodes.ts";
import { VECTOR_MARKERS } from "../vectors.ts";
import { ObjectReader } from "./amf3-objects.ts";
import { readHeader, StringReader } from "./amf3-strings.ts";
import type { ReadContext } from "./context.ts";

/** Reads nodes with one set of reference tables. */
export class Amf3NodeReader {
  readonly #context: ReadContext;
  readonly #strings: StringReader;
  readonly #objects: ObjectReader;
  /** The object table, as offsets. */
  readonly #offsets: number[] = [];

  constructor(context: ReadContext) {
    this.#context = context;
    this.#strings = new StringReader(context);
    this.#objects = new ObjectReader(context, this);
  }

  readName(): Text {
    return this.#strings.read();
  }

  read(): Json {
    const context = this.#context;
    const marker = context.reader.u8();
    if (marker > Marker.AMF3_DICTIONARY) throw context.reader.unknownMarker(3);
    context.trace?.marker(3, marker, context.reader.position);
    switch (marker) {
      case Marker.AMF3_UNDEFINED:
        return { $undefined: true };
      case Marker.AMF3_NULL:
        return null;
      case Marker.AMF3_FALSE:
      case Marker.AMF3_TRUE:
        return marker === Marker.AMF3_TRUE;
      case Marker.AMF3_INTEGER:
        return this.#readInteger();
      case Marker.AMF3_DOUBLE: {
        const node = context.readNumber();
        const needsNote = typeof node === "number" && isAmf3Integer(node) && !context.isHabit("wholeNumbers", "double");
        return needsNote ? { $number: node, $as: "double" } : node;
      }
      case Marker.AMF3_STRING: {
        const text = this.#strings.read("sharedStrings");
        context.field("text");
        return text;
      }
      default:
        return this.#readReferable(marker);
    }
  }

  /** Reads named members up to the empty name that ends them. */
  readNamed(names: Text[], values: Json[], notes: JsonObject): void {
    const context = this.#context;
    let name = this.readName();
    for (; textOf(name) !== ""; name = this.readName()) {
      context.open(textOf(name), "name");
      names.push(name);
      values.push(context.close(this.read()));
    }
    if (typeof name !== "string") notes.$endWidth = name.$width;
    context.field("end of names");
  }

  #readInteger(): Json {
    const notes: JsonObject = this.#context.isHabit("wholeNumbers", "integer") ? {} : { $as: "integer" };
    const value = toSigned29(readHeader(this.#context.reader, notes));
    this.#context.field("U29");
    return noted("$number", value, notes);
  }

  #readReferable(marker: number): Json {
    const context = this.#context;
    const { reader } = context;
    const offset = reader.position - 1;
    const notes = context.identify(offset);
    const header = readHeader(reader, notes);
    const count = header >> 1;
    if (!(header & Marker.INLINE)) {
      const target = reader.entry(this.#offsets, count, "object");
      if (reader.bytes[target] !== marker) notes.$marker = marker;
      return { ...context.referTo(target), ...notes };
    }
    this.#offsets.push(offset);
    context.field(marker === Marker.AMF3_OBJECT ? "traits" : marker === Marker.AMF3_DATE ? "inline flag" : "length");
    if (marker === Marker.AMF3_DATE) return context.readDate(count > 0 ? { ...notes, $unused: count } : notes);
    if (marker === Marker.AMF3_BYTE_ARRAY || marker === Marker.AMF3_XML || marker === Marker.AMF3_XML_DOCUMENT) {
      const tag = marker === Marker.AMF3_BYTE_ARRAY ? "$bytes" : marker === Marker.AMF3_XML ? "$xml" : "$xmlDocument";
      const payload = tag === "$bytes" ? context.hexOf(reader.raw(count)) : context.readText(count, notes);
      context.field(tag === "$bytes" ? "bytes" : "text");
      return { [tag]: payload, ...notes };
    }
    const nests = marker < Marker.AMF3_INT_VECTOR || marker > Marker.AMF3_DOUBLE_VECTOR;
    if (!nests) return this.#readVector(marker, count, notes);
    reader.enter();
    let node: Json;
    if (marker === Marker.AMF3_OBJECT) node = this.#objects.read(header, notes);
    else if (marker === Marker.AMF3_ARRAY) node = this.#readArray(count, notes);
    else if (marker === Marker.AMF3_DICTIONARY) node = this.#readDictionary(count, notes);
    else node = this.#readVector(marker, count, notes);
    reader.leave();
    return node;
  }

  #readArray(count: number, notes: JsonObject): Json {
    const names: Text[] = [];
    const values: Json[] = [];
    this.readNamed(names, values, notes);
    const items = this.#readItems(count);
    if (names.length === 0 && isEmpty(notes)) return items;
    return this.#context.addMembers({ ...notes, $array: items }, names, values, this.#context.keysFor(names));
  }

  #readItems(count: number): Json[] {
    const items: Json[] = [];
    while (items.length < count) {
      this.#context.open(items.length);
      items.push(this.#context.close(this.read()));
    }
    return items;
  }

  #readFlag(name: "$fixed" | "$weak", notes: JsonObject): void {
    const byte = this.#context.reader.u8();
    if (byte !== 0) notes[name] = byte === 1 ? true : byte;
    this.#context.field(name === "$fixed" ? "fixed flag" : "weak keys flag");
  }

  #readVector(marker: number, count: number, notes: JsonObject): Json {
    const context = this.#context;
    const { reader } = context;
    notes.$of = Object.keys(VECTOR_MARKERS).find((type) => VECTOR_MARKERS[type] === marker) as string;
    this.#readFlag("$fixed", notes);
    if (marker === Marker.AMF3_OBJECT_VECTOR) {
      const elementType = this.readName();
      if (elementType !== "") notes.$class = elementType;
      context.field("element class");
      return { ...notes, $vector: this.#readItems(count) };
    }
    reader.need(count * elementSize(marker));
    const items: Json[] = [];
    while (items.length < count) {
      context.open(items.length);
      context.trace?.type("number");
      const item = marker === Marker.AMF3_DOUBLE_VECTOR ? context.readNumber() : reader.u32();
      context.field("32 bits");
      items.push(context.close(marker === Marker.AMF3_INT_VECTOR ? (item as number) | 0 : item));
    }
    return { ...notes, $vector: items };
  }

  #readDictionary(count: number, notes: JsonObject): Json {
    const context = this.#context;
    const { reader } = context;
    this.#readFlag("$weak", notes);
    const entries: Json[] = [];
    while (entries.length < count) {
      reader.meter.spend(Cost.ENTRY);
      let key: Json;
      if (reader.bytes[reader.position] === Marker.AMF3_STRING) {
        reader.skip(1);
        key = this.#strings.read("sharedStrings");
        context.open(textOf(key as Text), "key");
      } else {
        context.open(entryStep(entries.length, "key"));
        key = context.close(this.read());
        context.open(entryStep(entries.length, "value"));
      }
      entries.push([key, context.close(this.read())]);
    }
    return { ...notes, $dictionary: entries };
  }
}
