// Translates a statement so that stock SQLite does what AIR would, without changing the database or the connection. A
// view with one of AIR's casts, or a table with AIR's int key, is shadowed by a "stand-in": a common table expression
// of the same name, written in stock SQL.
import { allRows, type Driver } from "../database/driver.ts";
import { SqliteBlobError } from "../error.ts";
import { tablesNamedIn } from "../sql/references.ts";
import { edited, fold, nameIn, quoteName, type Token, tokensOf } from "../sql/tokens.ts";
import { castsIn, type Reading, replaceCasts } from "./casts.ts";
import { type Catalog, catalogOf, changesIn, reachedFrom, type SchemaObject } from "./catalog.ts";
import { airKeyError, type IntKey, intKeyOf } from "./int-keys.ts";

export const ROWID_NAMES = ["rowid", "_rowid_", "oid"];
const STATEMENTS = ["select", "values", "with", "insert", "replace", "update", "delete"];
/** The cast types that cannot be recognised from the stored value alone. */
const TYPED: Reading[] = ["ByteArray", "XML", "XMLList", "Boolean", "Date", "Object"];

export interface Translation {
  sql: string;
  /** By position, how to read the result columns that are casts. It is empty for a statement that writes. */
  readings: (Reading | undefined)[];
}

/** A common table expression that stands in for a table or view. */
interface StandIn {
  object: SchemaObject;
  columns: string[];
  select: string;
}

/** Translates a statement to stock SQL. Returns `undefined` if it needs no translation. */
export function translate(driver: Driver, sql: string): Translation | undefined {
  const tokens = tokensOf(sql);
  if (!STATEMENTS.includes(tokens[0]?.key)) return undefined;
  const changes = changesIn(tokens.map(({ key }) => key));
  const catalog = catalogOf(driver);
  const reached = reachedFrom(catalog, tablesNamedIn(tokens), changes);
  const refusal = changes.length > 0 && refusalOf(driver, reached);
  if (refusal) throw refusal;
  const standIns = changes.length > 0 ? [] : standInsFor(driver, catalog, reached, tokens);
  if (standIns.length === 0 && castsIn(sql).length === 0) return undefined;

  const whole = withStandIns(sql, standIns);
  let count = 0;
  // A result column without an alias is named by its text, and a driver needs those names to differ.
  const stock = replaceCasts(whole, (cast) => `(${cast.stock} /*${count++}*/)`);
  return { sql: stock, readings: changes.length > 0 ? [] : readingsOf(driver, whole) };
}

/** The error for a write that reaches these objects, if stock SQLite would not do what AIR does. */
export function refusalOf(driver: Driver, reached: SchemaObject[]): SqliteBlobError | undefined {
  for (const object of reached) {
    const key = intKeyOf(driver, object);
    if (key?.layout === "air") return airKeyError(object, key, "a statement that writes could damage the table");
    const [cast] = object.type === "table" ? [] : castsIn(object.sql);
    if (!cast) continue;
    return new SqliteBlobError(
      "UNSUPPORTED_SQL",
      `The ${object.type} ${JSON.stringify(object.name)} has a CAST to ${cast.type}, for which stock SQLite would ` +
        'write another value than AIR. "amfkit db unwrap" rewrites such casts.',
    );
  }
  return undefined;
}

function standInsFor(driver: Driver, catalog: Catalog, reached: SchemaObject[], tokens: Token[]): StandIn[] {
  const keys = new Map<SchemaObject, IntKey>();
  for (const object of reached) {
    const key = intKeyOf(driver, object);
    if (key?.layout === "air") keys.set(object, key);
  }
  const views = reached.filter(({ type }) => type === "view");
  const differing = [...keys.keys(), ...views.filter((view) => castsIn(view.sql).length > 0)];
  if (differing.length === 0) return [];
  // A view cannot see common table expressions, so a view that depends on a stand-in needs a stand-in too.
  const hidden = reached.filter(({ name }) => reachedFrom(catalog, [name]).some((each) => differing.includes(each)));
  const ambiguous = reached.find(({ name }, at) => reached.findIndex((each) => fold(each.name) === fold(name)) < at);
  if (ambiguous) {
    const problem = "Two databases of this connection have this name, so AIR's SQL in their schemas is not translated.";
    throw new SqliteBlobError("UNSUPPORTED_SQL", `${problem} Open one at a time.`, { table: ambiguous.name });
  }
  const allTokens = [...tokens, ...views.flatMap(({ sql }) => tokensOf(sql))];
  return hidden.map((object) => {
    const names = allRows(driver, "SELECT name FROM pragma_table_info(?, ?)", [object.name, object.schema]);
    const columns = names.map(([name]) => String(name));
    const key = keys.get(object);
    return { object, columns, select: key ? selectWithRowid(object, key, columns, allTokens) : selectOfView(object) };
  });
}

function selectWithRowid(table: SchemaObject, key: IntKey, columns: string[], tokens: Token[]): string {
  const aliases = ROWID_NAMES.filter((alias) => !columns.some((name) => fold(name) === alias));
  if (aliases.length === 0) throw airKeyError(table, key, "it cannot be read beside columns that hide the rowid");
  if (tokens.some((token) => token.text[0] !== "'" && aliases.includes(fold(nameIn(token))))) {
    throw airKeyError(table, key, "a query must use the column's name in place of rowid");
  }
  const list = columns.map((name) => (name === key.column ? aliases[0] : quoteName(name)));
  // NOT INDEXED, because stock SQLite expects an index for the key that AIR never made, and so confuses the others.
  return `SELECT ${list.join(", ")} FROM ${quoteName(table.schema)}.${quoteName(table.name)} NOT INDEXED`;
}

function selectOfView({ sql }: SchemaObject): string {
  return sql.slice(tokensOf(sql).find(({ key }) => key === "as")?.end);
}

function withStandIns(sql: string, standIns: StandIn[]): string {
  if (standIns.length === 0) return sql;
  const objects = standIns.map(({ object }) => object);
  const definitions = standIns.map(({ object, columns, select }) => {
    const body = object.type === "view" ? subquery(select, objects) : select;
    // Without NOT MATERIALIZED, SQLite copies a stand-in that is used twice, which makes a join by rowid slow.
    return `${quoteName(object.name)} (${columns.map(quoteName).join(", ")}) AS NOT MATERIALIZED (${body})`;
  });
  const query = subquery(sql, objects);
  // A statement with its own WITH goes in a subquery, so that its names cannot shadow tables in the views.
  return `WITH ${definitions.join(", ")} ${tokensOf(sql)[0].key === "with" ? `SELECT * FROM (${query})` : query}`;
}

/** Strips a SELECT of its trailing semicolon, and of any schema prefix such as `main.` that would bypass a stand-in. */
function subquery(sql: string, hidden: SchemaObject[]): string {
  const all = tokensOf(sql);
  const semicolon = all.findIndex(({ key }) => key === ";");
  const tokens = semicolon < 0 ? all : all.slice(0, semicolon);
  const spells = (token: Token | undefined, name: string): boolean => !!token && fold(nameIn(token)) === fold(name);
  const edits = tokens.flatMap(({ key, end }, at) => {
    const isPrefix =
      key === "." && hidden.some(({ schema, name }) => spells(tokens[at - 1], schema) && spells(tokens[at + 1], name));
    return isPrefix ? [{ start: tokens[at - 1].start, end, text: " " }] : [];
  });
  return edited(sql.slice(0, tokens.at(-1)?.end), edits);
}

function readingsOf(driver: Driver, sql: string): Translation["readings"] {
  const kinds = [...new Set(castsIn(sql).map(({ reading }) => reading))];
  try {
    return probe(driver, sql, kinds);
  } catch {
    // Some statements fail when their casts are replaced, such as a UNION that is ordered by a cast. Retry without the
    // text and number casts, whose results decode correctly anyway.
    return probe(
      driver,
      sql,
      kinds.filter((kind) => TYPED.includes(kind)),
    );
  }
}

/**
 * Finds which result columns are casts. SQLite tracks a column's declared type through aliases, stars, subqueries and
 * views, but a cast has no declared type. So every cast is replaced by a text column, and then, one kind at a time, by
 * an int column. The result columns whose type changes are casts of that kind.
 */
function probe(driver: Driver, sql: string, kinds: Reading[]): Translation["readings"] {
  if (kinds.length === 0) return [];
  const typesWith = (marked?: Reading): unknown[] => {
    const marking = replaceCasts(sql, ({ reading, stock }) => {
      if (!kinds.includes(reading)) return stock;
      return `(SELECT ${reading === marked ? "rootpage" : "name"} FROM main.sqlite_master)`;
    });
    return driver.describe(marking).map(({ type }) => type);
  };
  const unmarked = typesWith();
  const probes = kinds.map((kind) => ({ kind, types: typesWith(kind) }));
  return unmarked.map((type, at) => probes.find(({ types }) => types[at] !== type)?.kind);
}
