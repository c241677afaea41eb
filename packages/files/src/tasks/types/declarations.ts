// Shapes as the text of a TypeScript module. It imports nothing, so that it compiles wherever it is put.
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { FileOptions } from "../../core/options.ts";
import { tooLarge } from "../../opener/error.ts";
import { jsonString } from "../../text/safe-text.ts";
import type { Address } from "./calls.ts";
import { inComment, memberName, TypeNames, wishesFor } from "./names.ts";
import { current, type Shape, type Slot } from "./shapes.ts";

/** A top-level type whose name we choose, such as `SaveData`. */
export interface Root {
  name: string;
  comment: string;
  slot: Slot;
}

export interface ArgumentList {
  calls: number;
  args: Slot[];
}

export interface Method extends ArgumentList {
  result: Slot;
}

/** The values of RTMP's commands and FLV's script tags, by the name that they follow. */
export type Bodies = Map<string | undefined, ArgumentList>;

export interface Service {
  address: Address;
  methods: Map<string, Method>;
}

const HEADING = "// Written by amfkit types. These types fit the samples, and other data may differ.\n";
const INDENT = "  ";
/** A type that would be nested deeper gets a name. */
const DEEPEST_INLINE = 6;
const LAST_IN_UNION = ["null", "undefined"];

/** Declarations that mirror the classes with these names in @amfkit/amf. */
const STAND_INS: Record<string, string> = {
  ArrayCollection: "interface ArrayCollection<Item> extends Array<Item> {}",
  ArrayList: "interface ArrayList<Item> extends Array<Item> {}",
  ObjectVector: "interface ObjectVector<Item> extends Array<Item> {\n  elementType: string;\n  fixed: boolean;\n}",
  EcmaArray: "interface EcmaArray {\n  [key: string]: unknown;\n}",
  ObjectProxy: "interface ObjectProxy {\n  [key: string]: unknown;\n}",
  Xml: "interface Xml {\n  text: string;\n}",
  XmlDocument: "interface XmlDocument {\n  text: string;\n}",
};

export function declarationsOf(
  roots: Root[],
  services: Service[],
  bodies: Bodies,
  classes: Map<string, Shape>,
  { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES }: FileOptions,
): Iterable<string> {
  return new Writer(roots, services, bodies, classes, maxOutputBytes).write();
}

class Writer {
  readonly #roots: Root[];
  readonly #services: Service[];
  readonly #bodies: Bodies;
  readonly #classes: Map<string, Shape>;
  readonly #typeNames = new TypeNames(Object.keys(STAND_INS));
  /** The shapes that have a declaration of their own. Writing one can add more. */
  readonly #named = new Map<Shape, { name: string; comment?: string }>();
  readonly #shared: Set<Shape>;
  readonly #standIns = new Set<string>();
  readonly #limit: number;
  /** The length of all members' names so far. A file can store a long name once, and use it in many types. */
  #namesLength = 0;

  constructor(roots: Root[], services: Service[], bodies: Bodies, classes: Map<string, Shape>, limit: number) {
    this.#limit = limit;
    this.#roots = roots;
    this.#services = services;
    this.#bodies = bodies;
    this.#classes = classes;
    const methods = services.flatMap(({ methods }) => [...methods.values()]);
    this.#shared = sharedAmong([
      ...roots.map(({ slot }) => slot),
      ...methods.flatMap(({ args, result }) => [...args, result]),
      ...[...bodies.values()].flatMap(({ args }) => args),
    ]);
  }

  *write(): Generator<string> {
    // Name the application's classes first, so that their names do not depend on the order of the files.
    const classes = sortedByName(this.#classes);
    const classNames = classes.map(([className]) => this.#typeNames.take(...wishesFor(className)));
    const aliases = this.#roots.filter((root) => !this.#nameShapeOf(root));
    for (const [index, [className, shape]] of classes.entries()) {
      this.#named.set(shape, { name: classNames[index], comment: `The class ${inComment(className)}.` });
    }

    yield HEADING;
    for (const service of this.#services) yield this.#service(service);
    for (const [name, list] of this.#bodies) yield this.#body(name, list);
    for (const { name, comment, slot } of aliases) {
      yield declaration(comment, `type ${this.#typeNames.take(name, `Root ${name}`)} = ${this.#union(slot, name, 0)};`);
    }
    for (const [shape, { name, comment }] of this.#named) {
      const isInterface = shape.form === "class" || shape.form === "object";
      const body = isInterface ? this.#members(shape, 0) : this.#spell(shape, name, 0);
      yield declaration(comment, isInterface ? `interface ${name} ${body}` : `type ${name} = ${body};`);
    }
    for (const name of [...this.#standIns].sort()) {
      yield declaration(`To write one, use the class of this name in the amf package.`, STAND_INS[name]);
    }
    if (this.#services.length + this.#bodies.size + aliases.length + this.#named.size === 0) yield "\nexport {};\n";
  }

  /**
   * If a root is a single anonymous shape, gives that shape the root's name and returns true. The root then needs no
   * type alias.
   */
  #nameShapeOf({ name, comment, slot }: Root): boolean {
    const [shape, other] = shapesIn(slot);
    if (!shape || other || slot.leaves.size > 0 || shape.form === "class" || this.#named.has(shape)) return false;
    this.#named.set(shape, { name: this.#typeNames.take(name, `Root ${name}`), comment });
    return true;
  }

  #service({ address: { style, destination, source }, methods }: Service): string {
    const wishes = wishesFor(source ?? destination).map((wish) => (/service$/i.test(wish) ? wish : `${wish} Service`));
    const name = this.#typeNames.take(...wishes);
    const options = source === undefined ? "" : `, { source: ${inComment(source)} }`;
    const client = style === "plain" ? ', on a client with style: "plain"' : "";
    const lines = sortedByName(methods).map(([operation, method]) => `${INDENT}${this.#method(operation, method)}\n`);
    const comment = `client.service<${name}>(${inComment(destination)}${options})${client}`;
    return declaration(comment, `interface ${name} {\n${lines.join("")}}`);
  }

  #method(operation: string, { calls, args, result }: Method): string {
    // The client's proxy reserves these names. A method with such a name would compile, but make no call.
    if (operation === "then" || operation === "toJSON" || operation in Object.prototype) {
      return `// ${inComment(operation)} can be called only with client.call().`;
    }
    const parameters = args.map((slot, index) => {
      return `arg${index + 1}${slot.count < calls ? "?" : ""}: ${this.#union(slot, `${operation} argument`, 1)}`;
    });
    return `${memberName(operation)}(${parameters.join(", ")}): ${this.#union(result, `${operation} result`, 1)};`;
  }

  #body(name: string | undefined, { calls, args }: ArgumentList): string {
    const hint = (name ?? "unnamed").replace(/^_+/, "");
    const typeName = this.#typeNames.take(`${hint} values`);
    const items = args.map((slot, index) => {
      return `arg${index + 1}${slot.count < calls ? "?" : ""}: ${this.#union(slot, `${hint} argument`, 0)}`;
    });
    if (name !== undefined) items.unshift(`name: ${jsonString(name)}`);
    const subject = name === undefined ? "with no name" : inComment(name);
    return declaration(
      `The values of a command or script tag ${subject}.`,
      `type ${typeName} = [${items.join(", ")}];`,
    );
  }

  /**
   * Writes a slot's type. `hint` is the name for any shape that needs one. `level` is the indentation, and `depth` the
   * number of enclosing types.
   */
  #union(slot: Slot, hint: string, level: number, depth = level): string {
    const leaves = [...slot.leaves].sort();
    for (const leaf of leaves) if (Object.hasOwn(STAND_INS, leaf)) this.#standIns.add(leaf);
    const shapes = shapesIn(slot).map((shape) => this.#reference(shape, hint, level, depth));
    const isLast = (leaf: string): boolean => LAST_IN_UNION.includes(leaf);
    return [...shapes, ...leaves.filter((leaf) => !isLast(leaf)), ...leaves.filter(isLast)].join(" | ") || "unknown";
  }

  #reference(shape: Shape, hint: string, level: number, depth: number): string {
    if (!this.#named.has(shape) && (this.#shared.has(shape) || depth >= DEEPEST_INLINE)) {
      // Drop trailing digits, so that the type of `quest7` is named `Quest`.
      this.#named.set(shape, { name: this.#typeNames.take(hint.replace(/(?<=[A-Za-z])\d[\d_]{0,20}$/, "")) });
    }
    return this.#named.get(shape)?.name ?? this.#spell(shape, hint, level, depth);
  }

  #spell(shape: Shape, hint: string, level: number, depth = level): string {
    const { form, items, keys } = shape;
    if (Object.hasOwn(STAND_INS, form)) this.#standIns.add(form);
    const part = (slot: Slot, role: string): string =>
      this.#union(slot, hint.endsWith(role) ? hint : `${hint} ${role}`, level, depth + 1);
    switch (form) {
      case "Array": {
        const isUnion = items.leaves.size + items.shapes.size > 1;
        const isIntersection = items.shapes.has("EcmaArray") || items.shapes.has("ObjectProxy");
        return isUnion || isIntersection ? `(${part(items, "item")})[]` : `${part(items, "item")}[]`;
      }
      case "ArrayCollection":
      case "ArrayList":
      case "ObjectVector":
        return `${form}<${this.#statedItems(shape) ?? part(items, "item")}>`;
      case "Map":
        return `Map<${part(keys, "key")}, ${part(items, "value")}>`;
      case "EcmaArray":
      case "ObjectProxy":
        return isEmpty(shape) ? form : `${form} & ${this.#members(shape, level, depth)}`;
      default:
        return isEmpty(shape) ? "Record<string, unknown>" : this.#members(shape, level, depth);
    }
  }

  /** An empty vector still names the class of its items. */
  #statedItems({ items, elementTypes }: Shape): string | undefined {
    const [elementType] = elementTypes;
    const shape = items.count === 0 && elementTypes.size === 1 ? this.#classes.get(elementType) : undefined;
    return shape && this.#named.get(shape)?.name;
  }

  #members({ members, items, count }: Shape, level: number, depth = level): string {
    for (const name of members.keys()) this.#namesLength += name.length;
    if (this.#namesLength > this.#limit) throw tooLarge("text of the types", this.#limit);
    const typeOf = (slot: Slot, hint: string): string => this.#union(slot, hint, level + 1, depth + 1);
    const lines = [...members].map(
      ([name, slot]) => `${memberName(name)}${slot.count < count ? "?" : ""}: ${typeOf(slot, name)};`,
    );
    if (items.count > 0) lines.push(`[index: number]: ${typeOf(items, "item")};`);
    if (lines.length === 0) return "{}";
    return `{\n${lines.map((line) => `${INDENT.repeat(level + 1)}${line}\n`).join("")}${INDENT.repeat(level)}}`;
  }
}

function declaration(comment: string | undefined, text: string): string {
  return `\n${comment === undefined ? "" : `/** ${comment} */\n`}export ${text}\n`;
}

function sortedByName<Value>(named: Map<string, Value>): [string, Value][] {
  return [...named].sort(([a], [b]) => (a < b ? -1 : 1));
}

function shapesIn(slot: Slot): Shape[] {
  return [...slot.shapes.values()].map(current);
}

function isEmpty({ members, items }: Shape): boolean {
  return members.size === 0 && items.count === 0;
}

/** The shapes that more than one place refers to. Every cycle has one. */
function sharedAmong(roots: Slot[]): Set<Shape> {
  const [seen, shared] = [new Set<Shape>(), new Set<Shape>()];
  const slots = [...roots];
  for (let slot = slots.pop(); slot; slot = slots.pop()) {
    for (const shape of shapesIn(slot)) {
      if (seen.has(shape)) shared.add(shape);
      else for (const part of [shape.items, shape.keys, ...shape.members.values()]) slots.push(part);
      seen.add(shape);
    }
  }
  return shared;
}
