// In AIR, CAST takes any column type, with the meaning that it has in a table (the manual's "CAST expression"), and
// also ByteArray. Stock SQLite takes a type that it does not know for NUMERIC, which turns text and blobs into 0.
import { type Affinity, affinityOf } from "../affinity.ts";
import { SqliteBlobError } from "../error.ts";
import { type Token, tokensOf, typeIn } from "../sql/tokens.ts";

/** How the cells of a result are read. A ByteArray is given as it is stored, with any prefix. */
export type Reading = Affinity | "ByteArray";

/** A CAST that stock SQLite would evaluate differently from AIR. */
export interface Cast {
  reading: Reading;
  /** The target type, as written in the statement. */
  type: string;
  /** SQL that gives AIR's value in stock SQLite. */
  stock: string;
}

/** An open parenthesis. */
interface Group {
  /** The index in the output of the CAST keyword before this parenthesis, if there is one. */
  castAt: number | undefined;
  contentAt: number;
  /** The last AS directly inside the parentheses, with its index in the output and its index among the tokens. */
  as?: { at: number; index: number };
  /** How deep casts to Date nest inside. */
  dates: number;
}

/** The operand of a cast to Date is written twice, so a statement doubles with each level. */
const DEEPEST_DATES = 3;
/** SQLite's own limit on expressions. */
const DEEPEST_GROUPS = 1000;

/** Replaces each {@link Cast} in the statement with what `replace` returns, innermost first. Nothing else changes. */
export function replaceCasts(sql: string, replace: (cast: Cast) => string): string {
  if (!/cast/i.test(sql)) return sql;
  const tokens = tokensOf(sql);
  const groups: Group[] = [];
  /** Two entries for each token: the white space and comments before it, and then its text. */
  const output: string[] = [];
  for (const [index, token] of tokens.entries()) {
    output.push(sql.slice(tokens[index - 1]?.end ?? 0, token.start), token.text);
    const group = groups.at(-1);
    if (token.key === "(") {
      const castAt = tokens[index - 1]?.key === "cast" ? output.length - 3 : undefined;
      groups.push({ castAt, contentAt: output.length, dates: 0 });
      if (groups.length > DEEPEST_GROUPS) throw tooDeep("Parentheses", DEEPEST_GROUPS);
    } else if (group && token.key === "as") group.as = { at: output.length - 1, index };
    else if (group && token.key === ")") {
      groups.pop();
      if (group.castAt !== undefined && group.as) {
        const operand = output.slice(group.contentAt, group.as.at).join("");
        const cast = castOf(operand, tokens.slice(group.as.index + 1, index), sql);
        if (cast?.reading === "Date" && ++group.dates > DEEPEST_DATES) throw tooDeep("Casts to Date", DEEPEST_DATES);
        if (cast) output.splice(group.castAt, output.length, replace(cast));
      }
      const outer = groups.at(-1);
      if (outer) outer.dates = Math.max(outer.dates, group.dates);
    }
  }
  return output.join("") + sql.slice(tokens.at(-1)?.end ?? 0);
}

export function castsIn(sql: string): Cast[] {
  const casts: Cast[] = [];
  replaceCasts(sql, (cast) => {
    casts.push(cast);
    return cast.stock;
  });
  return casts;
}

function castOf(operand: string, typeTokens: Token[], sql: string): Cast | undefined {
  if (typeTokens.length === 0) return undefined;
  const type = typeIn(typeTokens);
  const reading = /^ByteArray$/i.test(type) ? "ByteArray" : affinityOf(type);
  const stock = reading === stockAffinityOf(type) ? undefined : stockFormOf(operand.replace(/(?<! ) +$/, ""), reading);
  if (stock === undefined) return undefined;
  return { reading, type: sql.slice(typeTokens[0].start, typeTokens[typeTokens.length - 1].end), stock };
}

function stockFormOf(operand: string, reading: Reading): string | undefined {
  switch (reading) {
    case "ByteArray":
      return `CAST(${operand} AS BLOB)`;
    case "TEXT":
    case "XML":
    case "XMLList":
      return `CAST(${operand} AS TEXT)`;
    case "REAL":
      return `CAST(${operand} AS REAL)`;
    case "Boolean":
      // Every other value is true, even the text '0'. The unary plus keeps the column's affinity out of the comparison.
      return `(+(${operand}) NOT IN (0, '', x''))`;
    case "Date":
      return julianDayOf(`(${operand})`);
    case "Object":
    case "NONE":
      return `(+(${operand}))`;
    default:
      return undefined;
  }
}

/** SQL that converts `operand` to a Julian day. A value that is not a date is kept, so that decoding reports it. */
export function julianDayOf(operand: string): string {
  return `ifnull(julianday(${operand}), ${operand})`;
}

/** "Datatypes In SQLite", section 3.1. */
function stockAffinityOf(type: string): Affinity {
  if (/INT/i.test(type)) return "INTEGER";
  if (/CHAR|CLOB|TEXT/i.test(type)) return "TEXT";
  if (/BLOB/i.test(type)) return "NONE";
  return /REAL|FLOA|DOUB/i.test(type) ? "REAL" : "NUMERIC";
}

function tooDeep(what: string, limit: number): SqliteBlobError {
  return new SqliteBlobError("UNSUPPORTED_SQL", `${what} nest more than ${limit} deep.`);
}
