// Records the meaning of each byte range while a file is read. The data is stored in parallel arrays, because a large
// file has millions of values and a viewer looks at few of them.
import type { PathStep } from "../../path.ts";
import { isJsonObject, type Json, tagOf } from "../nodes.ts";

/** A run of bytes with one meaning. */
export interface OutlineField {
  start: number;
  end: number;
  meaning: string;
}

/** A value, or a part of a file's frame. `fields` and `children` are built each time that they are read. */
export interface OutlineNode {
  /** The step from its parent, as `getAt` and `setAt` take it. The root has none. */
  readonly key: PathStep | undefined;
  /** Such as `integer`, `string`, `object`, `ECMA array` or `reference`. */
  readonly type: string;
  /** A leaf's value, an object's class name, or the name of a reference's target. It is the file's text, unescaped. */
  readonly text: string | undefined;
  /** The offset of the node's first byte, including its key. */
  readonly start: number;
  readonly end: number;
  /** The node's byte ranges that belong to none of its children. */
  readonly fields: OutlineField[];
  readonly children: OutlineNode[];
}

// Type names, indexed by marker.
const AMF0_TYPES =
  "number,boolean,string,object,,null,undefined,reference,ECMA array,,array,date,string,unsupported,,XML document,object,AMF3";
const AMF3_TYPES =
  "undefined,null,boolean,boolean,integer,double,string,XML document,date,array,object,XML,bytes,int vector,uint vector,double vector,vector,dictionary";

/** The root starts in row 1. Row 0 is reserved for a new root, in case more values follow the first. */
const FIRST_ROW = 1;

export class Trace {
  readonly #typeNames = { 0: AMF0_TYPES.split(","), 3: AMF3_TYPES.split(",") };
  readonly #markerNames = new Map<string, string>();
  // One row for each node, in file order.
  readonly #keys: (PathStep | undefined)[] = [];
  readonly #types: string[] = [];
  readonly #texts: (string | number | boolean | undefined)[] = [];
  readonly #firstFields: number[] = [];
  readonly #endFields: number[] = [];
  readonly #endRows: number[] = [];
  // One row for each field. A field starts where the one before it ends.
  readonly #fieldStarts: number[] = [0];
  readonly #meanings: string[] = [];
  #openRows: number[] = [];
  #root = FIRST_ROW;

  constructor(rootType: string) {
    this.open(undefined);
    this.open(undefined);
    this.#openRows = [FIRST_ROW];
    this.type(rootType);
  }

  get #row(): number {
    return this.#openRows[this.#openRows.length - 1];
  }

  open(key: PathStep | undefined): void {
    this.#openRows.push(this.#keys.push(key) - 1);
    this.#types.push("unreadable");
    this.#texts.push(undefined);
    this.#firstFields.push(this.#meanings.length);
    this.#endFields.push(0);
    this.#endRows.push(0);
  }

  close(node?: Json): void {
    if (node !== undefined) this.describe(node);
    this.#endFields[this.#row] = this.#meanings.length;
    this.#endRows[this.#row] = this.#keys.length;
    this.#openRows.pop();
  }

  /** Makes what was the root the first child of a new one. */
  nestRoot(type: string): void {
    this.close();
    this.#keys[FIRST_ROW] = 0;
    this.#root = 0;
    this.#openRows = [0];
    this.type(type);
  }

  field(meaning: string, end: number): void {
    if (end <= this.#fieldStarts[this.#meanings.length]) return;
    this.#meanings.push(meaning);
    this.#fieldStarts.push(end);
  }

  marker(version: 0 | 3, marker: number, end: number): void {
    const type = this.#typeNames[version][marker];
    if (!type) return;
    if (!this.#markerNames.has(type)) this.#markerNames.set(type, `${type} marker`);
    this.type(type);
    this.field(this.#markerNames.get(type) as string, end);
  }

  type(type: string): void {
    this.#types[this.#row] = type;
  }

  /**
   * Sets the row's text unless it has one. A collection shares its row with its content, and must keep its own class
   * name.
   */
  label(text: string): void {
    if (text !== "") this.#texts[this.#row] ??= text;
  }

  /** Takes a leaf's text from its finished node. */
  describe(node: Json): void {
    if (isJsonObject(node)) {
      const tag = tagOf(node);
      if (tag === "$ref") this.type("reference");
      if (tag !== "object" && tag !== "$undefined" && tag !== "$unsupported" && tag !== "$message")
        this.describe(node[tag]);
    } else if (node !== null && !Array.isArray(node)) {
      this.#texts[this.#row] = node;
    }
  }

  /** Closes any nodes that an error left open, and returns the root. */
  finish(): OutlineNode {
    while (this.#openRows.length > 0) this.close();
    return new Trace.#Node(this, this.#root);
  }

  static readonly #Node = class Node implements OutlineNode {
    readonly key: PathStep | undefined;
    readonly type: string;
    readonly text: string | undefined;
    readonly start: number;
    readonly end: number;
    readonly #trace: Trace;
    readonly #row: number;

    constructor(trace: Trace, row: number) {
      this.#trace = trace;
      this.#row = row;
      this.key = trace.#keys[row];
      this.type = trace.#types[row];
      this.text = trace.#texts[row]?.toString();
      this.start = trace.#fieldStarts[trace.#firstFields[row]];
      this.end = trace.#fieldStarts[trace.#endFields[row]];
    }

    get children(): OutlineNode[] {
      return this.#childRows().map((row) => new Node(this.#trace, row));
    }

    get fields(): OutlineField[] {
      const trace = this.#trace;
      const fields: OutlineField[] = [];
      let field = trace.#firstFields[this.#row];
      const addUpTo = (end: number): void => {
        for (; field < end; field++) {
          fields.push({
            start: trace.#fieldStarts[field],
            end: trace.#fieldStarts[field + 1],
            meaning: trace.#meanings[field],
          });
        }
      };
      for (const row of this.#childRows()) {
        addUpTo(trace.#firstFields[row]);
        field = trace.#endFields[row];
      }
      addUpTo(trace.#endFields[this.#row]);
      return fields;
    }

    #childRows(): number[] {
      const endRows = this.#trace.#endRows;
      const rows: number[] = [];
      for (let row = this.#row + 1; row < endRows[this.#row]; row = endRows[row]) rows.push(row);
      return rows;
    }
  };
}
