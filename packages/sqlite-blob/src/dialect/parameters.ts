// AIR has `?`, `:name` and `@name`. The drivers disagree on how names are bound, so they get only `?`.
import { SqliteBlobError } from "../error.ts";
import { edited, type Token, tokensOf } from "../sql/tokens.ts";

/** A statement's parameters: in order, or by name with or without the `:` or `@`. */
export type QueryParameters = readonly unknown[] | object;

/** A statement in which each parameter is `?N`, which keeps its meaning wherever it is moved or copied. */
export interface Numbered {
  sql: string;
  /** The value of each parameter `?N`, under the key N - 1. */
  values: Map<number, unknown>;
}

export function numberParameters(sql: string, given: QueryParameters): Numbered {
  const values = new Map<number, unknown>();
  const named = new Map<string, number>();
  let count = 0;
  const edits = parametersIn(sql).map(({ text, start, end }) => {
    // As SQLite does: a new parameter follows the highest so far, and a name keeps its first number.
    const index = /^\?\d/.test(text) ? Number(text.slice(1)) - 1 : (named.get(text) ?? count);
    if (text !== "?") named.set(text, index);
    count = Math.max(count, index + 1);
    values.set(index, valueFor(text, index, given));
    return { start, end, text: `?${index + 1}` };
  });
  if (Array.isArray(given) && given.length > count) {
    throw new SqliteBlobError("WRONG_PARAMETERS", `Got ${given.length} values, but the statement takes ${count}.`);
  }
  return { sql: edited(sql, edits), values };
}

function valueFor(parameter: string, index: number, given: QueryParameters): unknown {
  // Positions that an array does not reach are NULL, as in the drivers.
  if (Array.isArray(given) && parameter[0] === "?") return given[index];
  // AIR numbers every parameter from 0, named or not.
  const keys = parameter[0] === "?" || Array.isArray(given) ? [index] : [parameter, parameter.slice(1), index];
  const key = keys.find((each) => Object.hasOwn(given, each));
  const value = key === undefined ? undefined : (given as Record<string, unknown>)[key];
  if (value !== undefined) return value;
  const name = parameter[0] === "?" ? `${index} (counting from 0)` : parameter.slice(0, 100);
  throw new SqliteBlobError("WRONG_PARAMETERS", `The parameter ${name} has no value. Use null for NULL.`);
}

/** Replaces each `?N` with a plain `?`, and lists the values in the order in which the parameters occur. */
export function positional({ sql, values }: Numbered): { sql: string; values: unknown[] } {
  const parameters = parametersIn(sql);
  // A result column without an alias is named by its text, and a driver needs those names to differ.
  const edits = parameters.map(({ start, end }, at) => ({ start, end, text: `(? /*${at}*/)` }));
  return { sql: edited(sql, edits), values: parameters.map(({ text }) => values.get(Number(text.slice(1)) - 1)) };
}

export function withNullParameters(sql: string): string {
  const edits = parametersIn(sql).map(({ start, end }) => ({ start, end, text: " NULL " }));
  return edited(sql, edits);
}

function parametersIn(sql: string): Token[] {
  return tokensOf(sql).filter(({ kind }) => kind === "parameter");
}
