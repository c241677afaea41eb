// Copies a database to pages with a different number of reserved bytes. SQLite can do that only in a VACUUM, after a
// call that no JavaScript driver exposes. A VACUUM may also renumber rows, and must understand the schema. This code
// moves the records unchanged instead.
import { viewOf } from "@amfkit/bytes/core";
import {
  bytesAt,
  CHANGE_COUNTER_AT,
  COUNT_VALID_FOR_AT,
  damaged,
  type FileReader,
  FREE_COUNT_AT,
  FREE_LIST_AT,
  HEADER_BYTES,
  LARGEST_ROOT_AT,
  PAGE_COUNT_AT,
  RESERVE_AT,
  readerOf,
} from "../file.ts";
import { type Entry, varintEnd, varintValue } from "./format.ts";
import { NewFile, type PageSink, ROOT } from "./new-file.ts";
import { TreeReader } from "./tree-reader.ts";
import { TreeWriter } from "./tree-writer.ts";

/** A row of sqlite_master is a type, a name, a table's name, a root page and SQL. */
const FIELDS_BEFORE_ROOT = 3;
/**
 * Serial types of a record's fields. 0 is NULL, 1 to 4 are integers of that many bytes, and 8 is the integer 0. From 12
 * on, even types are blobs and odd types are text.
 */
const INT32 = 4;
const ZERO = 8;
const FIRST_SIZED_TYPE = 12;

interface SchemaRow {
  rowid: Entry["rowid"];
  record: Uint8Array;
  /** The root page of the object's b-tree, or 0 for a view, a trigger or a virtual table. */
  root: number;
  /** Offsets in the record: of the root page field's serial type, and of the start and end of its value. */
  typeAt: number;
  start: number;
  end: number;
}

/** Gives `write` each page of the copy once, in no fixed order. Free pages are left out. */
export function rebuild(source: FileReader, pageSize: number, reserve: number, write: PageSink): void {
  const header = bytesAt(source, 0, HEADER_BYTES);
  const fields = viewOf(header);
  const autoVacuums = fields.getUint32(LARGEST_ROOT_AT) !== 0;
  const reader = new TreeReader(source, pageSize, header[RESERVE_AT]);
  const file = new NewFile({ pageSize, reserve, autoVacuums }, write);
  const rows = Array.from(reader.open(1).entries, schemaRowOf);
  // Auto-vacuum needs the roots before all other pages.
  const roots = rows.map(({ root }) => root && file.allocate());
  if (autoVacuums) fields.setUint32(LARGEST_ROOT_AT, file.pageCount);

  const schema = new TreeWriter(file, true);
  for (const [index, row] of rows.entries()) {
    if (row.root) copyTree(reader, row.root, file, roots[index]);
    schema.add(entryOf(row.rowid, row.root ? withRoot(row, roots[index]) : row.record));
  }
  schema.finish(1, () => {
    header[RESERVE_AT] = reserve;
    fields.setUint32(FREE_LIST_AT, 0);
    fields.setUint32(FREE_COUNT_AT, 0);
    fields.setUint32(PAGE_COUNT_AT, file.pageCount);
    fields.setUint32(COUNT_VALID_FOR_AT, fields.getUint32(CHANGE_COUNTER_AT));
    return header;
  });
  file.writePointerMaps();
}

function copyTree(reader: TreeReader, from: number, file: NewFile, to: number): void {
  const { isTable, entries } = reader.open(from);
  const tree = new TreeWriter(file, isTable);
  for (const entry of entries) tree.add(entry);
  tree.finish(to);
  file.link(to, ROOT, 0);
}

/** Finds the root page in a record: "Database File Format", sections 2.1 and 2.6. */
function schemaRowOf({ rowid, size, take }: Entry): SchemaRow {
  const record = new Uint8Array(size);
  take(record);
  let typeAt = varintEnd(record, 0);
  let start = varintValue(record, 0, typeAt);
  let isSound = rowid !== undefined;
  for (let field = 0; field < FIELDS_BEFORE_ROOT; field++) {
    const typeEnd = varintEnd(record, typeAt);
    const type = varintValue(record, typeAt, typeEnd);
    isSound &&= type >= FIRST_SIZED_TYPE;
    start += Math.floor((type - FIRST_SIZED_TYPE) / 2);
    typeAt = typeEnd;
  }
  const type = record[typeAt];
  const end = start + (type === ZERO ? 0 : type);
  if (!isSound || !(type <= INT32 || type === ZERO) || typeAt >= start || end > size) {
    throw damaged(1, "the schema that starts there has a row that cannot be read");
  }
  const root = record.subarray(start, end).reduce((value, byte) => value * 0x100 + byte, 0);
  return { rowid, record, root, typeAt, start, end };
}

function withRoot({ record, typeAt, start, end }: SchemaRow, root: number): Uint8Array {
  const changed = new Uint8Array(start + 4 + record.length - end);
  changed.set(record.subarray(0, start));
  changed[typeAt] = INT32;
  viewOf(changed).setUint32(start, root);
  changed.set(record.subarray(end), start + 4);
  return changed;
}

function entryOf(rowid: Entry["rowid"], record: Uint8Array): Entry {
  const { read, size } = readerOf(record);
  let position = 0;
  const take = (target: Uint8Array): void => {
    position += read(target, position);
  };
  return { rowid, size, take };
}
