import { allRows, type Driver } from "../database/driver.ts";
import { wordInPlaceOf } from "../sql/create-table.ts";
import { edited, tokensOf } from "../sql/tokens.ts";
import { castsIn, replaceCasts } from "./casts.ts";
import { objectsOf, type SchemaObject } from "./catalog.ts";
import { type IntKey, intKeyOf } from "./int-keys.ts";

/** Options for `adaptSchema`. */
export interface AdaptOptions {
  /**
   * The program that will use the file. `"sqlite"` also rewrites AIR's casts in views and triggers. `"air"` also
   * declares an `int PRIMARY KEY` that stock SQLite created as NUMERIC, so that AIR does not misread it as the rowid.
   * Default: neither change is made.
   */
  target?: "sqlite" | "air";
}

/** Something that `adaptSchema` changed. */
export interface SchemaChange {
  kind: "table" | "view" | "trigger";
  /** The name of the table, view or trigger. */
  name: string;
  /** The key column whose type changed. It is absent if the change rewrote casts. */
  column?: string;
  /** The column's type before and after, or the casts' types and `"stock SQL"`. */
  from: string;
  to: string;
}

interface Rewrite {
  change: SchemaChange;
  sql: string;
}

export function adaptSchemaOf(driver: Driver, { target }: AdaptOptions): SchemaChange[] {
  // writable_schema also makes SQLite skip a table that it cannot load, instead of failing.
  allRows(driver, "PRAGMA writable_schema = ON");
  try {
    const rewrites = objectsOf(driver, "main").flatMap((object) => {
      if (object.type === "table") return keyRewriteOf(object, intKeyOf(driver, object), target) ?? [];
      return (target === "sqlite" && castRewriteOf(object)) || [];
    });
    for (const { change, sql } of rewrites) {
      const update = "UPDATE main.sqlite_master SET sql = ? WHERE type = ? AND name = ?";
      allRows(driver, update, [sql, change.kind, change.name]);
    }
    return rewrites.map(({ change }) => change);
  } finally {
    allRows(driver, "PRAGMA writable_schema = RESET");
  }
}

function keyRewriteOf(
  table: SchemaObject,
  key: IntKey | undefined,
  target: AdaptOptions["target"],
): Rewrite | undefined {
  const to = key && newTypeOf(table, key, target);
  if (!key || !to) return undefined;
  const [start, end] = [key.type[0].start, key.type[key.type.length - 1].end];
  const edits = [wordInPlaceOf(table.sql, { start, end, text: to })];
  if (key.descending) edits.push({ ...key.descending, text: "" });
  const change = {
    kind: "table",
    name: table.name,
    column: key.column,
    from: table.sql.slice(start, end),
    to,
  } as const;
  return { change, sql: edited(table.sql, edits) };
}

function newTypeOf(table: SchemaObject, key: IntKey, target: AdaptOptions["target"]): string | undefined {
  if (key.layout === "air") return "INTEGER";
  // A DESC key is not the rowid in AIR either. AIR cannot open a table with options such as WITHOUT ROWID at all.
  if (target !== "air" || key.descending || tokensOf(table.sql).at(-1)?.key !== ")") return undefined;
  // NUMERIC stores the same values as int, and keeps the index.
  return key.layout === "both" ? "INTEGER" : "NUMERIC";
}

function castRewriteOf({ type, name, sql }: SchemaObject): Rewrite | undefined {
  const types = new Set(castsIn(sql).map((cast) => cast.type));
  if (types.size === 0) return undefined;
  const change = { kind: type as SchemaChange["kind"], name, from: [...types].join(", "), to: "stock SQL" };
  return { change, sql: replaceCasts(sql, (cast) => cast.stock) };
}
