// Runs an INSERT, UPDATE or DELETE for query(). A parameter or string literal that is a column's whole value is
// converted as in update(). The result of any other expression is known only after SQLite stores it, so it is checked
// then.
import type { StoredValue } from "../cells/options.ts";
import { julianDayOf } from "../dialect/casts.ts";
import { type Numbered, positional } from "../dialect/parameters.ts";
import { translate } from "../dialect/translate.ts";
import { type Edit, edited, nameIn, quoteName, type Token, tokensOf } from "../sql/tokens.ts";
import { type Insertion, type Span, type WriteStatement, writeStatementOf } from "../sql/write-statement.ts";
import { type Checks, runChecked } from "./checked-write.ts";
import { allRows, type Driver } from "./driver.ts";
import { keyOf, selectList } from "./select.ts";
import { chosenAffinity, columnNamed, type Table } from "./table.ts";
import type { AirOptions, Column } from "./types.ts";
import { parameterOf, storedFor } from "./values.ts";
import { dateDefaultsOf, mayLoseText } from "./write.ts";

/** A column, and the expression that a statement assigns to it. `value` is undefined if it comes from a SELECT. */
interface Target {
  column: Column;
  value: Span | undefined;
}

/** A parameter's value that is already in the form to bind. */
class Converted {
  readonly stored: StoredValue;

  constructor(stored: StoredValue) {
    this.stored = stored;
  }
}

/** Runs the statement, and returns the rows of its RETURNING clause. */
export function runWrite(driver: Driver, table: Table, numbered: Numbered, options: AirOptions): StoredValue[][] {
  const write = writeStatementOf(tokensOf(numbered.sql)) as WriteStatement;
  const values = new Map(numbered.values);
  let nextIndex = [...values.keys()].reduce((highest, index) => Math.max(highest, index), -1) + 1;
  const edits: Edit[] = [];
  const computed = new Set<Column>();

  // A virtual table stores values by its own rules and cannot report them with RETURNING, so it is not checked.
  const targets = table.isVirtual ? [] : targetsOf(table, write);
  for (const { column, value } of targets) {
    const place = value && { start: value[0].start, end: (value.at(-1) as Token).end };
    const constant = value && constantIn(value, numbered);
    if (place && constant) {
      values.set(nextIndex, new Converted(storedFor(driver, table, column, constant.value, options)));
      edits.push({ ...place, text: ` ?${++nextIndex} ` });
      continue;
    }
    computed.add(column);
    if (place && chosenAffinity(column.name, column.affinity, options) === "Date") {
      edits.push({ ...place, text: ` ${julianDayOf(`(${numbered.sql.slice(place.start, place.end)})`)} ` });
    }
  }

  if (write.insertion?.columns) {
    const defaults = dateDefaultsOf(table, options);
    for (const [name] of write.insertion.columns) defaults.delete(columnNamed(table, nameIn(name)));
    if (defaults.size > 0) edits.push(...editsToAdd(defaults, write.insertion));
    for (const column of defaults.keys()) computed.add(column);
  }

  const checks = checksOf(table, write, [...computed]);
  const checked = [...checks.computed, ...checks.bystanders].map(({ name }) => name);
  if (checked.length > 0) {
    const text = `${write.returning.length > 0 ? "," : " RETURNING"} ${selectList([...checked, ...keyOf(table)])} `;
    edits.push({ start: write.returningEnd, end: write.returningEnd, text });
  }
  const sql = edited(numbered.sql, edits);
  const stock = positional({ sql: translate(driver, sql)?.sql ?? sql, values });
  const parameters = stock.values.map((value) =>
    value instanceof Converted ? value.stored : parameterOf(value, options),
  );

  if (checked.length > 0) return runChecked(driver, table, { sql: stock.sql, parameters }, checks, options);
  if (write.returning.length > 0) return allRows(driver, stock.sql, parameters);
  driver.run(stock.sql, parameters);
  return [];
}

function targetsOf(table: Table, { insertion, assignments }: WriteStatement): Target[] {
  const assigned = assignments.map(({ column, value }) => ({ column: columnNamed(table, column), value }));
  if (!insertion) return assigned;
  const columns =
    insertion.columns?.map(([name]) => columnNamed(table, nameIn(name))) ??
    table.columns.filter(({ generated }) => !generated);
  const rows: Span[][] = insertion.rows.length > 0 ? insertion.rows : [[]];
  return [...rows.flatMap((row) => columns.map((column, at) => ({ column, value: row[at] }))), ...assigned];
}

/** The value of an expression that is only a parameter, a string or NULL, in any parentheses. */
function constantIn(expression: Span, { values }: Numbered): { value: unknown } | undefined {
  const [token, another] = expression.filter(({ key }) => key !== "(" && key !== ")");
  if (!token || another) return undefined;
  if (token.kind === "parameter") return { value: values.get(Number(token.text.slice(1)) - 1) };
  if (token.text[0] === "'") return { value: nameIn(token) };
  return token.key === "null" ? { value: null } : undefined;
}

/** The edits that add these columns and their SQL values to an INSERT. An INSERT ... SELECT is left unchanged. */
function editsToAdd(added: Map<Column, string>, { columns = [], rows, defaultValues }: Insertion): Edit[] {
  const names = Array.from(added.keys(), ({ name }) => quoteName(name)).join(", ");
  const values = [...added.values()].join(", ");
  if (defaultValues) {
    const [start, end] = [defaultValues[0].start, (defaultValues.at(-1) as Token).end];
    return [{ start, end, text: `(${names}) VALUES (${values})` }];
  }
  const appending = (list: Span[], text: string): Edit[] => {
    const end = list.at(-1)?.at(-1)?.end;
    return end === undefined ? [] : [{ start: end, end, text: `, ${text}` }];
  };
  return rows.length === 0 ? [] : [...appending(columns, names), ...rows.flatMap((row) => appending(row, values))];
}

function checksOf(table: Table, { assignments }: WriteStatement, computed: Column[]): Checks {
  if (table.isVirtual || assignments.length === 0) return { computed, bystanders: [], keepsRowids: true };
  const assigned = assignments.map(({ column }) => columnNamed(table, column));
  const changesRowid = assigned.some((column) => column.name === table.rowidColumn || !table.columns.includes(column));
  return {
    computed,
    bystanders: table.columns.filter((column) => !assigned.includes(column) && mayLoseText(column)),
    keepsRowids: table.rowidNames.length > 0 && !changesRowid,
  };
}
