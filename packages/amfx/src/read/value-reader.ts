// AMFX elements to JavaScript values. Each method starts inside its element, and ends after the element's end tag.
import { AmfError, type AmfWarning, Xml } from "@amfkit/amf";
import {
  ArrayBuilder,
  Cost,
  classNamed,
  costOf,
  ExternalBodyReader,
  entryStep,
  Filling,
  type ObjectFactory,
  objectFactoryFor,
  type PathStep,
  quote,
  setEntry,
  shareable,
  tooDeep,
  unknownExternalizable,
  within,
} from "@amfkit/amf/codec";
import type { AmfxOptions } from "../options.ts";
import type { Warnings } from "../warnings.ts";
import type { XmlScanner } from "../xml/scanner.ts";
import { stringFromCdata, xmlFromCdata } from "./flex-cdata.ts";
import { parseBytes, parseCount, parseDate, parseDouble, parseFlag, parseIntText } from "./scalars.ts";

/** An entry of the traits table. AMFX traits have no class name, so `factory` caches the class that last used them. */
interface Traits {
  names: readonly string[];
  externalizable: boolean;
  className?: string;
  factory?: ObjectFactory;
}

/**
 * Flex in Ruffle writes externalizables with no class name. The class is inferred from the first AMF3 marker in the
 * body.
 */
const CLASSES_BY_MARKER: Readonly<Record<number, string | undefined>> = {
  9: "flex.messaging.io.ArrayCollection",
  10: "flex.messaging.io.ObjectProxy",
};

const ALWAYS_ALLOWED_MISSING = 1024;

/** The error for an unexpected element that the scanner has just entered. */
export function misplaced(scanner: XmlScanner, expected: string): AmfError {
  return new AmfError("MALFORMED", `Expected ${expected}, but found the element ${quote(scanner.name)}`);
}

/** Reads the values of one packet: the three reference tables last across its headers and bodies. */
export class ValueReader {
  protected readonly scanner: XmlScanner;
  readonly #options: AmfxOptions;
  readonly #warnings: Warnings;
  readonly #externals: ExternalBodyReader;
  readonly #meter: ExternalBodyReader["meter"];
  readonly #filling: Filling;
  readonly #maxDepth: number;
  readonly #strings: string[] = [];
  readonly #objects: unknown[] = [];
  readonly #traits: Traits[] = [];
  #depth = 0;
  #missing = 0;

  constructor(scanner: XmlScanner, options: AmfxOptions, warnings: Warnings) {
    this.scanner = scanner;
    this.#options = options;
    this.#warnings = warnings;
    const onWarning = ({ code, message }: AmfWarning): void => warnings.add(code, message);
    this.#externals = new ExternalBodyReader({ ...options, onWarning });
    this.#meter = this.#externals.meter;
    this.#filling = new Filling(this.#meter, onWarning);
    this.#maxDepth = this.#meter.limits.maxDepth;
  }

  /** Counts memory that the caller builds. */
  spend(bytes: number): void {
    this.#meter.spend(bytes);
  }

  /** Reads the element that was just entered, which is a value of a header or a body. */
  readOutermost(path: PathStep[]): unknown {
    this.#meter.spend(Cost.ITEM);
    const value = this.read(path);
    this.#filling.finish();
    return value;
  }

  /**
   * Reads the element that was just entered. `_steps` is its path within its container, which only TracingReader uses.
   */
  read(_steps: PathStep | PathStep[]): unknown {
    const { scanner } = this;
    switch (scanner.name) {
      case "string":
        return this.#readString();
      case "int":
        return parseIntText(scanner.readText());
      case "double":
        return parseDouble(scanner.readText());
      case "object":
        return this.#readObject();
      case "true":
        return this.#leaveWith(true);
      case "false":
        return this.#leaveWith(false);
      case "null":
        return this.#leaveWith(null);
      case "date":
        return this.#register(parseDate(scanner.readText()), Cost.DATE);
      case "array":
        return parseFlag(scanner.attribute("ecma"), "ecma") ? this.#readEcmaArray() : this.#readArray();
      case "ref": {
        const known = this.#readReference(this.#objects, scanner.attribute("id") ?? "", "object");
        return known instanceof ArrayBuilder ? known.pin("ecmaArray") : known;
      }
      case "undefined":
        return this.#leaveWith(undefined);
      case "bytearray":
        this.#meter.countObject(Cost.BYTES);
        return parseBytes(this.#counted(scanner.readText()));
      case "xml":
        this.#meter.countObject(Cost.OBJECT);
        return new Xml(this.#counted(scanner.readText(xmlFromCdata)));
      case "dictionary":
        return this.#readDictionary();
      default:
        throw misplaced(
          scanner,
          scanner.name === "item" ? 'a value (an item needs an array with ecma="true")' : "a value",
        );
    }
  }

  #leaveWith<Value>(value: Value): Value {
    if (this.scanner.nextChild()) throw misplaced(this.scanner, "an end tag");
    return value;
  }

  /** A value takes its slot before its children are read, so that they can point back at it. */
  #register<Value>(value: Value, cost: number): Value {
    this.#objects.push(value);
    this.#meter.countObject(cost);
    return value;
  }

  /**
   * Counts the memory of `text`. It may be only a slice of the document, but it is a copy if it had character
   * references.
   */
  #counted(text: string): string {
    this.#meter.spend(Cost.TEXT + Cost.ITEM + text.length);
    return text;
  }

  #enter(): void {
    if (++this.#depth > this.#maxDepth) throw tooDeep(this.#maxDepth);
  }

  #readReference<Entry>(table: readonly Entry[], id: string, name: string): Entry {
    const index = parseCount(id, "id");
    if (index < table.length) return this.#leaveWith(table[index]);
    throw new AmfError("BAD_REFERENCE", `The ${name} reference ${index} points past a table of ${table.length}`);
  }

  #readString(): string {
    const id = this.scanner.attribute("id");
    if (id !== undefined) return this.#readReference(this.#strings, id, "string");
    const text = shareable(this.#counted(this.scanner.readText(stringFromCdata)));
    if (text !== "") this.#strings.push(text);
    return text;
  }

  #declaredLength(): number | undefined {
    const text = this.scanner.attribute("length");
    return text === undefined ? undefined : parseCount(text, "length");
  }

  /**
   * Checks a declared count. Like BlazeDS, we accept missing values. Their total is limited by the size of the text, so
   * that a small document cannot allocate huge arrays.
   */
  #checkCount(container: string, declared: number, found: number): void {
    if (found === declared) return;
    const problem = `The ${container} declares ${declared} ${declared === 1 ? "value" : "values"} but holds ${found}`;
    this.#missing += declared - found;
    const mostMissing = ALWAYS_ALLOWED_MISSING + this.scanner.text.length / "<null/>".length;
    if (found > declared || this.#missing > mostMissing) throw new AmfError("MALFORMED", problem);
    this.#warnings.add("MISSING_VALUES", `${problem}. The rest are ${container === "array" ? "null" : "left out"}.`);
  }

  #readArray(): unknown[] {
    const length = this.#declaredLength();
    const items = this.#register<unknown[]>([], Cost.ARRAY);
    this.#enter();
    while (this.scanner.nextChild()) {
      try {
        this.#meter.spend(Cost.ITEM);
        items.push(this.read(items.length));
      } catch (error) {
        throw within(error, items.length);
      }
    }
    this.#depth--;
    if (length === undefined) return items;
    this.#checkCount("array", length, items.length);
    this.#meter.spend((length - items.length) * Cost.ITEM);
    while (items.length < length) items.push(null);
    return items;
  }

  /** Flex writes the named items first, Ext writes them last, and BlazeDS writes nothing else. */
  #readEcmaArray(): unknown {
    const { scanner } = this;
    const length = this.#declaredLength();
    const slot = this.#objects.length;
    const builder = this.#register(new ArrayBuilder(this.#meter), Cost.ARRAY);
    let dense = 0;
    this.#enter();
    while (scanner.nextChild()) {
      const step = scanner.name === "item" ? scanner.attribute("name") : dense++;
      if (step === undefined || step === "") throw new AmfError("MALFORMED", "An array's item has no name");
      try {
        if (typeof step === "number") builder.set(step, this.read(step));
        else builder.set(step, scanner.nextChild() ? this.#leaveWith(this.read(step)) : null);
      } catch (error) {
        throw within(error, step);
      }
    }
    this.#depth--;
    if (length !== undefined) this.#padEcmaArray(builder, length, dense);
    this.#objects[slot] = builder.finish();
    return this.#objects[slot];
  }

  #padEcmaArray(builder: ArrayBuilder, length: number, dense: number): void {
    this.#checkCount("array", length, dense);
    if (dense === length) return;
    const present = new Set(Object.keys(builder.finish()));
    for (let index = dense; index < length; index++) if (!present.has(String(index))) builder.set(index, null);
  }

  #readDictionary(): Map<unknown, unknown> {
    const { scanner } = this;
    const length = this.#declaredLength();
    const dictionary = this.#register(new Map<unknown, unknown>(), Cost.DICTIONARY);
    let count = 0;
    this.#enter();
    for (; scanner.nextChild(); count++) {
      let half: "key" | "value" = "key";
      try {
        this.#meter.spend(Cost.ENTRY);
        const key = this.read([count, 0]);
        if (!scanner.nextChild()) throw new AmfError("MALFORMED", "A dictionary's last key has no value");
        half = "value";
        setEntry(dictionary, key, this.read([count, 1]));
      } catch (error) {
        throw within(error, entryStep(count, half));
      }
    }
    this.#depth--;
    this.#checkCount("dictionary", length ?? count, count);
    return dictionary;
  }

  #readObject(): object {
    const { scanner } = this;
    const className = scanner.attribute("type") ?? "";
    this.#enter();
    const hasTraits = scanner.nextChild();
    const traits = hasTraits ? this.#readTraits() : { names: [], externalizable: false };
    const object = traits.externalizable ? this.#readExternal(className) : this.#create(traits, className);
    if (hasTraits && !traits.externalizable) this.#readMembers(object, traits);
    this.#depth--;
    return object;
  }

  #readTraits(): Traits {
    const { scanner } = this;
    if (scanner.name !== "traits") throw misplaced(scanner, "the object's traits");
    const id = scanner.attribute("id");
    if (id !== undefined) return this.#readReference(this.#traits, id, "traits");
    const externalizable = parseFlag(scanner.attribute("externalizable"), "externalizable");
    const names: string[] = [];
    this.#meter.spend(Cost.TRAITS);
    while (scanner.nextChild()) {
      if ((scanner.name as string) !== "string") throw misplaced(scanner, "a member's name");
      this.#meter.spend(Cost.NAME);
      names.push(this.#readString());
    }
    const traits = { names, externalizable };
    this.#traits.push(traits);
    return traits;
  }

  #create(traits: Traits, className: string): object {
    if (!traits.factory || traits.className !== className) {
      traits.className = className;
      traits.factory = objectFactoryFor(
        { className, sealed: traits.names, dynamic: false },
        this.#options.registry,
        this.#meter,
      );
    }
    return this.#register(traits.factory.create(), costOf(traits.factory));
  }

  #readMembers(object: object, traits: Traits): void {
    const { names } = traits;
    const factory = traits.factory as ObjectFactory;
    let shape = this.#meter.emptyShape(factory);
    let index = 0;
    for (; this.scanner.nextChild(); index++) {
      if (index === names.length)
        throw misplaced(this.scanner, `no more than the ${index} values that the traits name`);
      try {
        if (shape) shape = this.#meter.countMember(shape, names[index]);
        factory.set(object, names[index], this.read(names[index]), this.#filling);
      } catch (error) {
        throw within(error, names[index]);
      }
    }
    this.#checkCount("object", names.length, index);
  }

  /** Reads an externalizable, whose body is binary AMF3 with its own reference tables. */
  #readExternal(className: string): object {
    const { scanner } = this;
    if (!scanner.nextChild() || scanner.name !== "bytearray") {
      throw new AmfError("MALFORMED", `The externalizable ${quote(className)} has no bytearray`);
    }
    const body = parseBytes(this.#counted(scanner.readText()));
    const name = className || (CLASSES_BY_MARKER[body[0]] ?? "");
    const definition = classNamed(name, this.#options.registry);
    if (!definition?.external) throw unknownExternalizable(className);
    if (!className) this.#warnings.add("CLASS_INFERRED", `An externalizable without a class name was read as ${name}.`);
    const object = this.#register(definition.create(), Cost.INSTANCE);
    this.#externals.read(object, definition.external, body, this.#depth);
    return this.#leaveWith(object);
  }
}
