import { withColumnTypes } from "@amfkit/sqlite-blob";
import { expect, it } from "vitest";
import { errorOf } from "./literals.ts";

it.each([
  ["CREATE TABLE t (a String NOT NULL, b String)", "CREATE TABLE t (a TEXT NOT NULL, b String)"],
  [
    "CREATE TABLE t (b DEFAULT 'a int,', [A]VAR CHAR(5, 2)UNIQUE)",
    "CREATE TABLE t (b DEFAULT 'a int,', [A] TEXT UNIQUE)",
  ],
  ['CREATE TABLE "(a" (/* a, */ "a" -- x\n, CHECK (a))', 'CREATE TABLE "(a" (/* a, */ "a" TEXT -- x\n, CHECK (a))'],
])("changes only the column's type in %s", (before, after) => {
  expect(withColumnTypes(before, { a: "TEXT" })).toBe(after);
});

it("names a column that the statement lacks", () => {
  const error = errorOf(() => withColumnTypes("CREATE TABLE t (a, UNIQUE (a))", { unique: "TEXT" }));
  expect(error).toMatchObject({ code: "UNKNOWN_COLUMN", column: "unique" });
});
