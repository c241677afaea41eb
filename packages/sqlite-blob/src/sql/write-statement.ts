// Just enough of INSERT and UPDATE to find the expression that each column is given. SQLite checks the syntax.
import { nameIn, type Token } from "./tokens.ts";

/** The tokens of one expression, or of one clause. */
export type Span = Token[];

/** `column = value` in a SET clause. */
export interface Assignment {
  column: string;
  /** The assigned expression. It is undefined for a subquery that sets several columns: `(a, b) = (SELECT ...)`. */
  value: Span | undefined;
}

/** What an INSERT adds. */
export interface Insertion {
  /** The list of columns, or undefined if the statement gives every column. It is empty for DEFAULT VALUES. */
  columns: Span[] | undefined;
  /** The expressions of each row after VALUES. There are none if the rows come from a SELECT. */
  rows: Span[][];
  /** The tokens DEFAULT VALUES, if the statement has them. */
  defaultValues: Span | undefined;
}

/** An INSERT, REPLACE, UPDATE or DELETE. */
export interface WriteStatement {
  schema: string | undefined;
  table: string;
  insertion: Insertion | undefined;
  /** The SET clause of an UPDATE, or of an INSERT's DO UPDATE. */
  assignments: Assignment[];
  /** The result columns after RETURNING, which may be none. */
  returning: Span;
  /** Where the RETURNING clause ends, or would stand. */
  returningEnd: number;
}

/** A token outside parentheses, or a whole group in them, whose key is `(`. */
interface Part {
  key: string;
  tokens: Span;
}

const VERBS = ["select", "values", "insert", "replace", "update", "delete"];
const AFTER_SET = ["from", "where", "returning", "order", "limit", "on"];

function partsOf(tokens: Span): Part[] {
  const parts: Part[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (depth > 0) parts[parts.length - 1].tokens.push(token);
    else parts.push({ key: token.key, tokens: [token] });
    if (token.key === "(") depth++;
    if (token.key === ")" && depth > 0) depth--;
  }
  return parts;
}

function splitAtCommas(parts: Part[]): Part[][] {
  const items: Part[][] = [[]];
  for (const part of parts) {
    if (part.key === ",") items.push([]);
    else items[items.length - 1].push(part);
  }
  return items.filter((item) => item.length > 0);
}

function spanOf(parts: Part[]): Span {
  return parts.flatMap(({ tokens }) => tokens);
}

/** Splits the content of a parenthesised group at its commas. */
function itemsIn(group: Part): Span[] {
  return splitAtCommas(partsOf(group.tokens.slice(1, -1))).map(spanOf);
}

/** The index of the statement's main keyword. A WITH clause may come first, and may name a table `replace`. */
function verbAt(parts: Part[]): number {
  if (parts[0]?.key !== "with") return 0;
  return parts.findIndex(({ key }, at) => VERBS.includes(key) && parts[at - 1].key === "(");
}

/** The first keyword of a statement after its common tables, such as `select`, `update` or `create`. */
export function verbOf(tokens: Span): string | undefined {
  const parts = partsOf(tokens);
  return parts[verbAt(parts)]?.key;
}

/** Parses an INSERT, REPLACE, UPDATE or DELETE. Returns undefined for any other statement. */
export function writeStatementOf(statement: Span): WriteStatement | undefined {
  const tokens = statement.filter(({ key }) => key !== ";");
  const all = partsOf(tokens);
  const parts = all.slice(verbAt(all));
  const verb = parts[0]?.key;
  if (!["insert", "replace", "update", "delete"].includes(verb)) return undefined;

  // As in INSERT OR IGNORE INTO main.t AS x, UPDATE t, and DELETE FROM t.
  let at = (parts[1]?.key === "or" ? 3 : 1) + (verb === "update" ? 0 : 1);
  const schema = parts[at + 1]?.key === "." ? nameIn(parts[at].tokens[0]) : undefined;
  if (schema !== undefined) at += 2;
  if (at >= parts.length) return undefined;
  const rest = parts.slice(at + (parts[at + 1]?.key === "as" ? 3 : 1));

  const isInsert = verb === "insert" || verb === "replace";
  const returningAt = rest.findIndex(({ key }) => key === "returning");
  // The ORDER BY and LIMIT of an UPDATE or DELETE come after RETURNING. In an INSERT they belong to its SELECT.
  const tailAt = isInsert ? -1 : rest.findIndex(({ key }) => key === "order" || key === "limit");
  const end = tailAt < 0 ? rest.length : tailAt;
  return {
    schema,
    table: nameIn(parts[at].tokens[0]),
    insertion: isInsert ? insertionOf(rest) : undefined,
    assignments: rest.flatMap(({ key }, place) => (key === "set" ? assignmentsOf(rest.slice(place + 1)) : [])),
    returning: returningAt < 0 ? [] : spanOf(rest.slice(returningAt + 1, end)),
    returningEnd: ((rest[end - 1]?.tokens ?? tokens).at(-1) as Token).end,
  };
}

function insertionOf(parts: Part[]): Insertion {
  if (parts[0]?.key === "default") return { columns: [], rows: [], defaultValues: spanOf(parts.slice(0, 2)) };
  const columns = parts[0]?.key === "(" ? itemsIn(parts[0]) : undefined;
  const [first, ...list] = parts.slice(columns ? 1 : 0);
  const end = list.findIndex(({ key }) => key !== "(" && key !== ",");
  // VALUES may also be the start of a compound SELECT.
  const isPlainList = first?.key === "values" && (end < 0 || ["on", "returning"].includes(list[end].key));
  const groups = isPlainList ? list.slice(0, end < 0 ? undefined : end).filter(({ key }) => key === "(") : [];
  return { columns, rows: groups.map(itemsIn), defaultValues: undefined };
}

function assignmentsOf(parts: Part[]): Assignment[] {
  // The FROM of IS DISTINCT FROM is part of an expression.
  const end = parts.findIndex(({ key }, at) => AFTER_SET.includes(key) && parts[at - 1]?.key !== "distinct");
  return splitAtCommas(parts.slice(0, end < 0 ? undefined : end)).flatMap(([target, _equals, ...value]) => {
    if (target.key !== "(") return [{ column: nameIn(target.tokens[0]), value: value[0] && spanOf(value) }];
    const isList =
      value.length === 1 && value[0].key === "(" && !VERBS.includes(verbOf(value[0].tokens.slice(1)) ?? "");
    const values = isList ? itemsIn(value[0]) : [];
    return itemsIn(target).map(([name], at) => ({ column: nameIn(name), value: values[at] }));
  });
}
