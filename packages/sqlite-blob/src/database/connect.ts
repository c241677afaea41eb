import { checkLimits } from "@amfkit/amf/codec";
import { affinityOf } from "../affinity.ts";
import { zoneNamed } from "../cells/time-zone.ts";
import { explainingAirKeys } from "../dialect/int-keys.ts";
import { numberParameters, positional, type QueryParameters } from "../dialect/parameters.ts";
import { translate } from "../dialect/translate.ts";
import { allRows, type Driver } from "./driver.ts";
import { decodedRows, type RowPlan } from "./rows.ts";
import { selectPlan } from "./select.ts";
import { chosenAffinity, tableFinder } from "./table.ts";
import type { AirDatabase, AirOptions } from "./types.ts";
import { parameterOf } from "./values.ts";
import { insertRow, updateRows } from "./write.ts";

const TABLES = "SELECT name FROM main.sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!'";

/** The one implementation behind every adapter. */
export function connect(bareDriver: Driver, defaults: AirOptions = {}): AirDatabase {
  const driver: Driver = {
    open: (sql, parameters) => explainingAirKeys(() => bareDriver.open(sql, parameters)),
    describe: (sql) => explainingAirKeys(() => bareDriver.describe(sql)),
    run: (sql, parameters) => explainingAirKeys(() => bareDriver.run(sql, parameters)),
  };
  const tableNamed = tableFinder(driver);
  const merged = <Options extends AirOptions>(options?: Options): AirOptions & Partial<Options> => {
    const all = { ...defaults, ...options } as AirOptions & Partial<Options>;
    // A misspelt zone or a bad limit is the caller's fault, and must not pass for an undecodable cell later.
    zoneNamed(all.timeZone);
    checkLimits(all);
    return all;
  };
  merged();
  return {
    tables: () => allRows(driver, TABLES).map(([name]) => String(name)),
    columns: (table) => tableNamed(table).columns.map((column) => ({ ...column })),
    select: (table, options) => decodedRows(selectPlan(driver, tableNamed(table), merged(options))),
    query: (sql, parameters = [], options) => decodedRows(queryPlan(driver, sql, parameters, merged(options))),
    insert: (table, row, options) => insertRow(driver, tableNamed(table), row, merged(options)),
    update: (table, values, where, options) => updateRows(driver, tableNamed(table), values, where, merged(options)),
  };
}

function queryPlan(driver: Driver, sql: string, given: QueryParameters, options: AirOptions): RowPlan {
  // Names and declared types are those of the statement as it was written.
  const columns = driver.describe(sql);
  const numbered = numberParameters(sql, given);
  const translation = translate(driver, numbered.sql);
  const stock = positional({ ...numbered, sql: translation?.sql ?? numbered.sql });
  const parameters = stock.values.map((value) => parameterOf(value, options));
  return {
    names: columns.map(({ name }) => name),
    readings: columns.map(({ name, type }, at) =>
      chosenAffinity(name, translation?.readings[at] ?? affinityOf(type), options),
    ),
    options,
    open: () => driver.open(stock.sql, parameters),
    locate: (_cells, count) => ({ row: `row ${count}` }),
  };
}
