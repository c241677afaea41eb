// The output formats of `db dump`. Each produces its text in pieces, so that a dump can be streamed.
import { plainJson } from "@amfkit/files/json";
import { safeText } from "@amfkit/files/text";
import type { CellOptions } from "@amfkit/sqlite-blob";

export type DumpFormat = "jsonl" | "json" | "csv";

export interface DumpedRow {
  table: string;
  /** Absent if the table has no rowids. */
  rowid?: unknown;
  row: Record<string, unknown>;
}

export interface Printer {
  start: string;
  /** Formats one row. A value that is too large to print throws at once, before any piece is produced. */
  row(row: DumpedRow, isFirst: boolean): Iterable<string>;
  end: string;
}

export interface CsvLayout {
  /** The heading of the rowids, if the table has them. */
  rowid: string | undefined;
  columns: string[];
  /** Excel needs a byte-order mark to read a file as UTF-8. */
  bom?: boolean;
  /** True if the text goes to a terminal, which must not get control characters. */
  isShown: boolean;
}

/**
 * Matches text that a spreadsheet would run as a formula, including the full-width signs of East Asian locales. It also
 * matches such text behind apostrophes, so that a reader can undo the escaping by removing one apostrophe.
 */
const LIKE_A_FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function compactJson(value: unknown, options: CellOptions): Iterable<string> {
  return plainJson(value, { ...options, compact: true });
}

export function jsonLinesPrinter(options: CellOptions): Printer {
  return { start: "", row: (row) => compactJson(row, options), end: "" };
}

/** One array, with a line for each row. */
export function jsonPrinter(options: CellOptions): Printer {
  function* after(separator: string, pieces: Iterable<string>): Generator<string> {
    yield separator;
    // JSON text has a line break only at its end.
    for (const piece of pieces) yield piece.replace(/\n$/, "");
  }
  return { start: "[", row: (row, isFirst) => after(isFirst ? "\n" : ",\n", compactJson(row, options)), end: "\n]\n" };
}

/** CSV as in RFC 4180. Text is always quoted, so an empty field is NULL and `""` is empty text. */
export function csvPrinter({ rowid, columns, bom, isShown }: CsvLayout, options: CellOptions): Printer {
  function textField(text: string): string {
    const inert = LIKE_A_FORMULA.test(text) ? `'${text}` : text;
    return `"${(isShown ? safeText(inert) : inert).replaceAll('"', '""')}"`;
  }
  function field(value: unknown): string {
    if (value === null) return "";
    if (typeof value === "string") return textField(value);
    const json = [...compactJson(value, options)].join("").trimEnd();
    // Dates and XML are strings in JSON. Numbers and booleans are written bare.
    return json[0] === '"' ? textField(JSON.parse(json)) : /^[[{]/.test(json) ? textField(json) : json;
  }
  const line = (values: unknown[]): string => `${values.map(field).join(",")}\r\n`;
  const lead = (value: unknown): unknown[] => (rowid === undefined ? [] : [value]);
  return {
    start: (bom ? "\ufeff" : "") + line([...lead(rowid), ...columns]),
    row: (dumped) => [line([...lead(dumped.rowid), ...columns.map((name) => dumped.row[name])])],
    end: "",
  };
}
