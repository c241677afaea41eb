// Just enough of CREATE TABLE to find a primary key. SQLite cannot be asked, because it rejects some of AIR's tables.
import { fold, nameIn, type Token, tokensOf } from "./tokens.ts";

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

/** A token outside parentheses, with those that the parentheses after it hold. */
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
  const columns = definitions.filter(([first]) => !TABLE_CONSTRAINTS.includes(first.key));
  const constraints = definitions.filter(([first]) => TABLE_CONSTRAINTS.includes(first.key)).flat();
  const listed = afterPrimary(constraints, 1)?.inside;
  const column = columns.find((terms) => (listed ? listsOnly(listed, terms[0]) : afterPrimary(terms, 1)));
  if (!column) return undefined;

  const typeEnd = column.findIndex(({ key }, at) => at > 0 && COLUMN_CONSTRAINTS.includes(key));
  const order = afterPrimary(column, 2);
  const isListedAsUnique = ({ key, inside }: Term): boolean =>
    key === "unique" && listsOnly(inside, column[0]) && !has(inside, "collate");
  return {
    column: nameIn(column[0]),
    type: column.slice(1, typeEnd < 0 ? undefined : typeEnd).flatMap((term) => [term, ...term.inside]),
    autoIncrements: has(listed ?? column, "autoincrement"),
    descending: order?.key === "desc" ? order : undefined,
    isAlsoUnique: has(column, "unique") || constraints.some(isListedAsUnique),
  };
}

/** The columns and constraints: what the commas separate in the first parentheses. None is empty. */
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
