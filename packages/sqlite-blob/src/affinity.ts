/** How AIR stores and returns the values of a column, spelled as in its manual. */
export type Affinity =
  | "TEXT"
  | "NONE"
  | "XMLList"
  | "XML"
  | "Object"
  | "Boolean"
  | "Date"
  | "INTEGER"
  | "REAL"
  | "NUMERIC";

// The rules of "SQL support in local databases" in the AIR manual, in the manual's order. The first match wins.
const RULES: [RegExp, Affinity][] = [
  [/CHAR|CLOB|STRI|TEXT/i, "TEXT"],
  [/BLOB|^$|^NONE$/i, "NONE"],
  [/XMLL/i, "XMLList"],
  [/^XML$/i, "XML"],
  [/OBJE/i, "Object"],
  [/BOOL/i, "Boolean"],
  [/DATE/i, "Date"],
  [/INT/i, "INTEGER"],
  [/REAL|NUMB|FLOA|DOUB/i, "REAL"],
];

/**
 * Returns the affinity that AIR gives a column of this declared type. A column without a type has `NONE`.
 * @example
 * ```ts
 * import { affinityOf } from "@amfkit/sqlite-blob";
 *
 * console.log(affinityOf("String")); // => TEXT
 * console.log(affinityOf("TIMESTAMP")); // => NUMERIC
 * ```
 */
export function affinityOf(declaredType?: string | null): Affinity {
  const type = declaredType?.trim() ?? "";
  return RULES.find(([pattern]) => pattern.test(type))?.[1] ?? "NUMERIC";
}

/**
 * Whether stock SQLite turns text that looks like a number into one, in a column of this type ("Datatypes In SQLite",
 * section 3.1). It does for STRING, XML and OBJECT, where AIR does not.
 */
export function stockConvertsText(declaredType: string): boolean {
  return /INT/i.test(declaredType) || !/CHAR|CLOB|TEXT|BLOB|^$/i.test(declaredType);
}

const NUMERIC_TEXT = /^[ \t-\r]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[ \t-\r]*(?:\0|$)/i;

/** Whether SQLite takes this text for a number. */
export function looksNumeric(text: string): boolean {
  return NUMERIC_TEXT.test(text);
}
