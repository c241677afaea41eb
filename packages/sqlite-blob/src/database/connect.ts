import { checkLimits } from "@amfkit/amf/codec";
import { zoneNamed } from "../cells/time-zone.ts";
import { explainingAirKeys } from "../dialect/int-keys.ts";
import { allRows, type Driver } from "./driver.ts";
import { runQuery } from "./query.ts";
import { decodedRows } from "./rows.ts";
import { selectPlan } from "./select.ts";
import { tableFinder } from "./table.ts";
import type { AirDatabase, AirOptions } from "./types.ts";
import { insertRow, updateRows } from "./write.ts";

const TABLES = "SELECT name FROM main.sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!'";

/** Builds an `AirDatabase` on a driver. Every adapter calls this. */
export function connect(bareDriver: Driver, defaults: AirOptions = {}): AirDatabase {
  const driver: Driver = {
    open: (sql, parameters) => explainingAirKeys(() => bareDriver.open(sql, parameters)),
    all: (sql, parameters) => explainingAirKeys(() => allRows(bareDriver, sql, parameters)),
    describe: (sql) => explainingAirKeys(() => bareDriver.describe(sql)),
    run: (sql, parameters) => explainingAirKeys(() => bareDriver.run(sql, parameters)),
  };
  const tableNamed = tableFinder(driver);
  const merged = <Options extends AirOptions>(options?: Options): AirOptions & Partial<Options> => {
    const all = { ...defaults, ...options } as AirOptions & Partial<Options>;
    // Check the options here, so that a misspelt zone or a bad limit is not reported later as an undecodable cell.
    zoneNamed(all.timeZone);
    checkLimits(all);
    return all;
  };
  merged();
  return {
    tables: () => allRows(driver, TABLES).map(([name]) => String(name)),
    columns: (table) => tableNamed(table).columns.map((column) => ({ ...column })),
    select: (table, options) => decodedRows(selectPlan(driver, tableNamed(table), merged(options))),
    query: (sql, parameters = [], options) =>
      runQuery(driver, tableNamed, { sql, parameters, options: merged(options) }),
    insert: (table, row, options) => insertRow(driver, tableNamed(table), row, merged(options)),
    update: (table, values, where, options) => updateRows(driver, tableNamed(table), values, where, merged(options)),
  };
}
