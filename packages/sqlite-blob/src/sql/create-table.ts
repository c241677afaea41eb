// Just enough of CREATE TABLE to find a primary key and the columns' types.
// SQLite cannot be asked, because it rejects some of AIR's tables.
import { SqliteBlobError } from "../error.ts";
import { type Edit, edited, fold, nameIn, type Token, tokensOf } from "./tokens.ts";

/** A primary key of one column. */
export interface SoleKey {
  column: string;
  /** The tokens of the column's type. */
  type: Token[];
  autoIncrements: boolean;
  /** The DESC in a column's own PRIMARY KEY DESC, which keeps even an INTEGER from being the rowid. */
  descending: Token | undefined;
  /** Whether the column is UNIQUE too. SQLite then makes one index for both. */
  isAlsoUnique: boolean;
}

/** A token outside parentheses. `inside` holds the tokens of the parenthesised group that follows it. */
interface Term extends Token {
  inside: Token[];
}

const TABLE_CONSTRAINTS = ["constraint", "primary", "unique", "check", "foreign"];
const COLUMN_CONSTRAINTS = [
  ...TABLE_CONSTRAINTS,
  "not",
  "null",
  "default",
  "collate",
  "references",
  "deferrable",
  "generated",
  "as",
];

export function soleKeyOf(createTable: string): SoleKey | undefined {
  const tokens = tokensOf(createTable);
  const definitions = tokens[1]?.key === "table" ? definitionsIn(tokens) : [];
  const columns = definitions.filter(isColumn);
  const constraints = definitions.filter((terms) => !isColumn(terms)).flat();
  const listed = afterPrimary(constraints, 1)?.inside;
  const column = columns.find((terms) => (listed ? listsOnly(listed, terms[0]) : afterPrimary(terms, 1)));
  if (!column) return undefined;

  const order = afterPrimary(column, 2);
  const isListedAsUnique = ({ key, inside }: Term): boolean =>
    key === "unique" && listsOnly(inside, column[0]) && !has(inside, "collate");
  return {
    column: nameIn(column[0]),
    type: typeOf(column),
    autoIncrements: has(listed ?? column, "autoincrement"),
    descending: order?.key === "desc" ? order : undefined,
    isAlsoUnique: has(column, "unique") || constraints.some(isListedAsUnique),
  };
}

/**
 * Returns a CREATE TABLE statement with the declared types of some columns replaced. All other text is kept, including
 * comments.
 * @param types The new types, by column name.
 * @throws SqliteBlobError `UNKNOWN_COLUMN` if the statement does not define one of those columns.
 * @example
 * ```ts
 * import { withColumnTypes } from "@amfkit/sqlite-blob";
 *
 * const sql = withColumnTypes("CREATE TABLE t (code String NOT NULL)", { code: "TEXT" });
 * console.log(sql); // => CREATE TABLE t (code TEXT NOT NULL)
 * ```
 */
export function withColumnTypes(createTable: string, types: Readonly<Record<string, string>>): string {
  const columns = definitionsIn(tokensOf(createTable)).filter(isColumn);
  const edits = Object.entries(types).map(([name, text]) => {
    const column = columns.find(([first]) => fold(nameIn(first)) === fold(name));
    if (!column) throw new SqliteBlobError("UNKNOWN_COLUMN", "The statement has no such column.", { column: name });
    const type = typeOf(column);
    const [start, end] = [type[0]?.start ?? column[0].end, (type.at(-1) ?? column[0]).end];
    return wordInPlaceOf(createTable, { start, end, text });
  });
  return edited(createTable, edits);
}

/** Pads the edit's text with spaces where it would touch a neighbour, as when it replaces `"int"` or `INT(4)`. */
export function wordInPlaceOf(sql: string, { start, end, text }: Edit): Edit {
  const space = (at: number): string => (/[\s,)]/.test(sql[at]) ? "" : " ");
  return { start, end, text: space(start - 1) + text + space(end) };
}

function isColumn([first]: Term[]): boolean {
  return !TABLE_CONSTRAINTS.includes(first.key);
}

function typeOf(column: Term[]): Token[] {
  const end = column.findIndex(({ key }, at) => at > 0 && COLUMN_CONSTRAINTS.includes(key));
  return column.slice(1, end < 0 ? undefined : end).flatMap((term) => [term, ...term.inside]);
}

/** Splits the statement's first parentheses at the commas, into non-empty column and constraint definitions. */
function definitionsIn(tokens: Token[]): Term[][] {
  const definitions: Term[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    const terms = definitions[definitions.length - 1];
    if (token.key === "(") depth++;
    if (depth > 1) terms.at(-1)?.inside.push(token);
    else if (depth === 1 && token.key === ")") break;
    else if (depth === 1 && token.key === ",") definitions.push([]);
    else if (depth === 1 && token.key !== "(") terms.push({ ...token, inside: [] });
    if (token.key === ")") depth--;
  }
  return definitions.filter((terms) => terms.length > 0);
}

function afterPrimary(terms: Term[], distance: number): Term | undefined {
  const at = terms.findIndex(({ key }) => key === "primary");
  return at < 0 ? undefined : terms[at + distance];
}

function listsOnly(list: Token[], column: Token): boolean {
  const first = list.find(({ key }) => key !== "(");
  return first !== undefined && !has(list, ",") && fold(nameIn(first)) === fold(nameIn(column));
}

function has(tokens: Token[], keyword: string): boolean {
  return tokens.some(({ key }) => key === keyword);
}
