import { fold, nameIn, type Token } from "./tokens.ts";

const BEFORE_A_TABLE = ["from", "join", "into", "update", "in"];
const AFTER_FROM = ["where", "group", "having", "order", "limit", "select", "values", "set", "returning", ";"];

/** The lower-cased names of the tables and views that a statement reads or writes. It may include extra names. */
export function tablesNamedIn(tokens: Token[]): Set<string> {
  const names = new Set<string>();
  /** For each open parenthesis, whether a comma there is followed by a table. */
  const inFrom = [false];
  let expectsTable = false;
  for (const [at, token] of tokens.entries()) {
    const { key, kind } = token;
    const previous = tokens[at - 1]?.key;
    // Neither the schema in main.t nor the words in UPDATE OR IGNORE t are the table.
    if (expectsTable && (key === "." || tokens[at + 1]?.key === "." || key === "or" || previous === "or")) continue;
    if (expectsTable && (kind === "word" || kind === "quoted")) names.add(fold(nameIn(token)));
    if (key === "(") inFrom.push(expectsTable && previous !== "in" && previous !== "into");
    else if (key === ")" && inFrom.length > 1) inFrom.pop();
    else if (key === "from" || AFTER_FROM.includes(key)) inFrom[inFrom.length - 1] = key === "from";
    expectsTable = BEFORE_A_TABLE.includes(key) || ((key === "," || key === "(") && inFrom[inFrom.length - 1]);
  }
  return names;
}
