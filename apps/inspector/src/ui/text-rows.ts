// Cuts a text into rows, with no list of them: generated XML is often one line of many megabytes.

/** Each line of the text is one row, or several of `columns` characters. */
export class TextRows {
  readonly count: number;
  readonly #text: string;
  readonly #columns: number;
  readonly #lineStarts = [0];
  readonly #firstRows = [0];

  constructor(text: string, columns: number) {
    this.#text = text;
    this.#columns = columns;
    let rows = 0;
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf("\n", start) + 1 || text.length;
      rows += Math.ceil((end - start) / columns);
      this.#lineStarts.push(end);
      this.#firstRows.push(rows);
      start = end;
    }
    this.count = rows;
  }

  /** Where a row starts in the text. For the row after the last, the text's length. */
  startOf(row: number): number {
    const line = lastAtMost(this.#firstRows, row);
    const start = this.#lineStarts[line] + (row - this.#firstRows[line]) * this.#columns;
    // A surrogate pair stays on one row.
    return (this.#text.codePointAt(start - 1) ?? 0) > 0xffff ? start + 1 : start;
  }

  rowOf(index: number): number {
    const line = lastAtMost(this.#lineStarts, index);
    return Math.min(
      this.#firstRows[line] + Math.floor((index - this.#lineStarts[line]) / this.#columns),
      this.count - 1,
    );
  }

  /** The number, from 1, of the line that starts on `row`. */
  lineStartingAt(row: number): number | undefined {
    const line = lastAtMost(this.#firstRows, row);
    return this.#firstRows[line] === row ? line + 1 : undefined;
  }
}

function lastAtMost(sorted: readonly number[], value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
