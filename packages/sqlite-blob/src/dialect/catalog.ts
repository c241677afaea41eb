import { allRows, type Driver } from "../database/driver.ts";
import { tablesNamedIn } from "../sql/references.ts";
import { fold, quoteName, tokensOf } from "../sql/tokens.ts";

/** A table, view or trigger. */
export interface SchemaObject {
  schema: string;
  type: string;
  name: string;
  sql: string;
}

export type Change = "insert" | "update" | "delete";

/** Finds the tables and views with a name, and their triggers. The name must be lower-cased with `fold`. */
export type Catalog = (name: string) => SchemaObject[];

/** All the objects of one database, or those that belong to `table`. */
export function objectsOf(driver: Driver, schema: string, table: string | null = null): SchemaObject[] {
  const query = `SELECT type, name, sql FROM ${quoteName(schema)}.sqlite_master
    WHERE type <> 'index' AND tbl_name = ifnull(?, tbl_name) COLLATE NOCASE`;
  return allRows(driver, query, [table]).map((row) => {
    const [type, name, sql] = row.map(String);
    return { schema, type, name, sql };
  });
}

/**
 * A catalog of all the connection's databases, including attached ones. It caches, so use it for one statement only.
 */
export function catalogOf(driver: Driver): Catalog {
  const schemas = allRows(driver, "PRAGMA database_list").map(([, schema]) => String(schema));
  const known = new Map<string, SchemaObject[]>();
  return (name) => {
    const objects = known.get(name) ?? schemas.flatMap((schema) => objectsOf(driver, schema, name));
    known.set(name, objects);
    return objects;
  };
}

/**
 * Every object that a statement on the named tables and views may use: those objects, whatever the views refer to, and,
 * if the statement makes `changes`, the triggers that it may fire and whatever they refer to.
 */
export function reachedFrom(catalog: Catalog, names: Iterable<string>, changes: Change[] = []): SchemaObject[] {
  const pending = new Set(Array.from(names, fold));
  const events = new Set(changes);
  const reached = new Set<SchemaObject>();
  for (let before = -1; reached.size > before; ) {
    before = reached.size;
    for (const object of [...pending].flatMap(catalog)) {
      if (reached.has(object)) continue;
      const tokens = object.type === "table" ? [] : tokensOf(object.sql);
      // In a trigger, the first INSERT, UPDATE or DELETE keyword is the event that fires it. The rest are its actions.
      const [event, ...deeds] = changesIn(tokens.map(({ key }) => key));
      if (object.type === "trigger" && !events.has(event)) continue;
      reached.add(object);
      for (const deed of deeds) events.add(deed);
      for (const name of tablesNamedIn(tokens)) pending.add(name);
    }
  }
  return [...reached];
}

/** The kinds of write that these keywords name, in order. REPLACE INTO counts as an insert. */
export function changesIn(keys: string[]): Change[] {
  return keys.flatMap((key, at): Change[] => {
    if (key === "replace" && keys[at + 1] === "into") return ["insert"];
    return key === "insert" || key === "update" || key === "delete" ? [key] : [];
  });
}
