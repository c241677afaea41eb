import { typed } from "@amfkit/amf";

/**
 * Converts rows to ActionScript 2's `mx.remoting.RecordSet`, all in one page. `columns` lists the members to send. By
 * default it is every member of any row, in order of first appearance. A missing member is sent as `null`.
 *
 * @example
 * ```ts
 * import { createGateway, toRecordSet } from "@amfkit/remoting";
 *
 * const rows = [{ id: 1, name: "Lamp", cost: 12 }];
 * const gateway = createGateway({ services: { shop: { list: () => toRecordSet(rows, ["id", "name"]) } } });
 * ```
 */
export function toRecordSet(rows: Iterable<object>, columns?: readonly string[]): object {
  const records = [...rows] as Readonly<Record<string, unknown>>[];
  if (records.some((row) => typeof row !== "object" || row === null)) {
    throw new TypeError("Each row of a RecordSet must be an object.");
  }
  const columnNames = [...(columns ?? new Set(records.flatMap((row) => Object.keys(row))))];
  const cellOf = (row: Readonly<Record<string, unknown>>, name: string): unknown =>
    name in Object.prototype && !Object.hasOwn(row, name) ? null : (row[name] ?? null);
  const initialData = records.map((row) => columnNames.map((name) => cellOf(row, name)));
  // The service and the id are for fetching further pages.
  const paging = { cursor: 1, serviceName: "PageAbleResult", version: 1, id: null };
  return typed("RecordSet", { serverInfo: { totalCount: records.length, initialData, columnNames, ...paging } });
}
