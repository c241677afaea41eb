import { affinityOf } from "../affinity.ts";
import type { StoredValue } from "../cells/options.ts";
import { numberParameters, positional, type QueryParameters } from "../dialect/parameters.ts";
import { type Translation, translate } from "../dialect/translate.ts";
import { SqliteBlobError } from "../error.ts";
import { type Token, tokensOf } from "../sql/tokens.ts";
import { verbOf, type WriteStatement, writeStatementOf } from "../sql/write-statement.ts";
import { cursorOver, type Driver, type ResultColumn } from "./driver.ts";
import { runWrite } from "./query-write.ts";
import { decodedRows, type RowPlan } from "./rows.ts";
import { chosenAffinity, type TableFinder } from "./table.ts";
import type { AirOptions } from "./types.ts";
import { parameterOf } from "./values.ts";

/** The arguments of a call of `query`. */
interface Query {
  sql: string;
  parameters: QueryParameters;
  options: AirOptions;
}

const ONLY_READS = ["select", "values", "explain"];

/** Runs a statement. A read starts when its first row is requested. Any other statement runs before this returns. */
export function runQuery<Result>(driver: Driver, tableNamed: TableFinder, query: Query): IterableIterator<Result> {
  const tokens = tokensOf(query.sql);
  const verb = verbOf(tokens) ?? "select";
  if (ONLY_READS.includes(verb)) return decodedRows(readingPlan(driver, query));

  checkIsOneStatement(tokens);
  const write = writeStatementOf(tokens);
  if (write) return rowsOfWrite(driver, tableNamed, write, query);
  if (verb === "pragma") return [...decodedRows<Result>(readingPlan(driver, query))].values();
  const stock = positional(numberParameters(query.sql, query.parameters));
  driver.run(
    stock.sql,
    stock.values.map((value) => parameterOf(value, query.options)),
  );
  return [].values();
}

/** Throws if there is a second statement, which most drivers would silently ignore. */
function checkIsOneStatement(tokens: Token[]): void {
  const isTrigger = tokens[0].key === "create" && tokens.slice(1, 3).some(({ key }) => key === "trigger");
  // The statements inside a trigger have semicolons too.
  const endsTrigger = (at: number): boolean => tokens[at - 1]?.key === "end" && tokens[at - 2]?.key === ";";
  const end = tokens.findIndex(({ key }, at) => key === ";" && (!isTrigger || endsTrigger(at)));
  if (end < 0 || tokens.slice(end).every(({ key }) => key === ";")) return;
  throw new SqliteBlobError("UNSUPPORTED_SQL", "query() runs one statement. Call it once for each.");
}

function readingPlan(driver: Driver, { sql, parameters, options }: Query): RowPlan {
  // Column names and declared types come from the original statement, not from its translation.
  const columns = driver.describe(sql);
  const numbered = numberParameters(sql, parameters);
  const translation = translate(driver, numbered.sql);
  const stock = positional({ ...numbered, sql: translation?.sql ?? numbered.sql });
  const values = stock.values.map((value) => parameterOf(value, options));
  return planOf(columns, translation, options, () => driver.open(stock.sql, values));
}

function rowsOfWrite<Result>(
  driver: Driver,
  tableNamed: TableFinder,
  write: WriteStatement,
  query: Query,
): IterableIterator<Result> {
  const table = tableNamed(write.table, write.schema);
  // Not every driver can describe a RETURNING clause, so describe a SELECT of the same columns instead.
  const list = write.returning.length > 0 && query.sql.slice(write.returning[0].start, write.returning.at(-1)?.end);
  const select = list && `SELECT ${list} FROM ${table.sqlName}`;
  const [columns, translation] = select ? [driver.describe(select), translate(driver, select)] : [[], undefined];
  let returned: StoredValue[][] = [];
  // decodedRows throws on duplicate column names, so call it before anything is written.
  const rows = decodedRows<Result>(
    planOf(columns, translation, query.options, () => cursorOver((select ? returned : []).values())),
  );
  returned = runWrite(driver, table, numberParameters(query.sql, query.parameters), query.options);
  return rows;
}

function planOf(
  columns: ResultColumn[],
  translation: Translation | undefined,
  options: AirOptions,
  open: RowPlan["open"],
): RowPlan {
  return {
    names: columns.map(({ name }) => name),
    readings: columns.map(({ name, type }, at) =>
      chosenAffinity(name, translation?.readings[at] ?? affinityOf(type), options),
    ),
    options,
    open,
    locate: (_cells, count) => ({ row: `row ${count}` }),
  };
}
