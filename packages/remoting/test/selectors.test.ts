// The expected results are those of the JMS specification's section on message selectors, whose examples are here too.
import { describe, expect, test } from "vitest";
import { Subject } from "../src/messaging/selector/conditions.ts";
import { parseSelector } from "../src/messaging/selector/parser.ts";

const selects = (selector, headers) => parseSelector(selector)(new Subject(headers));
/** A condition is unknown if neither it nor its negation selects. */
const truthOf = (selector, headers) =>
  selects(selector, headers) ? true : selects(`NOT (${selector})`, headers) ? false : null;

const HEADERS = { n: 5, s: "it's", yes: true, no: false, none: null, $é_1: 1, when: new Date(0), text: "5" };

test.each([
  ["n = 5 AND s = 'it''s' and yes", true],
  ["n <> 5", false],
  ["n < 6 AND n <= 5 AND n > 4 AND n >= 5", true],
  ["2 + 3 * 4 = 14 AND (2 + 3) * 4 = 20 AND 10 - 2 - 3 = n AND 20 / 2 / 2 = n AND -n = - -(-5) AND +n = 5", true],
  ["n / 2 = 2.5", true],
  ["n / 0 = 1", null],
  ["n = 5. AND n = 5L AND n = .5E1 AND n = 50e-1f AND 0x1F = 31 AND 0xFD = 253 AND 017 = 15", true],
  ["yes = TRUE AND no = false AND NOT no", true],
  ["yes OR no AND no", true],
  ["NOT no AND no", false],
  ["NOT n = 6", true],
  ["$é_1 = 1", true],
  ["N = 5", null],
  ["text = 5", false],
  ["text <> 5", false],
  ["text > 4", false],
  ["s > text", false],
  ["when = when", false],
  ["text + 1 = 6", null],
  ["n", null],
  ["missing = 1", null],
  ["missing + 1 > 0", null],
  ["missing = 1 OR yes", true],
  ["missing = 1 OR no", null],
  ["missing = 1 AND no", false],
  ["missing = 1 AND yes", null],
  ["missing IS NULL AND none IS NULL AND n IS NOT NULL AND when is not null", true],
  ["constructor IS NULL AND __proto__ IS NULL AND toString IS NULL", true],
  ["n BETWEEN 5 AND 6 AND n BETWEEN 4 AND 2 + 3", true],
  ["n NOT BETWEEN 5 AND 6", false],
  ["n NOT BETWEEN 6 AND 7", true],
  ["missing BETWEEN 1 AND 2", null],
  ["text IN ('4', '5')", true],
  ["text NOT IN ('4')", true],
  ["n IN ('5')", false],
  ["missing NOT IN ('4')", null],
  ["missing LIKE '%'", null],
  ["n LIKE '%'", false],
  ["s NOT LIKE 'x%'", true],
])("%s is %s", (selector, expected) => expect(truthOf(selector, HEADERS)).toBe(expected));

test("a blank selector selects everything", () => expect(selects(" \n", {})).toBe(true));

describe("LIKE", () => {
  test.each([
    ["'12%3'", ["123", "12993"], ["1234"]],
    ["'l_se'", ["lose", "l😀se", "l\nse"], ["loose", "lse", "Lose"]],
    ["'\\_%' ESCAPE '\\'", ["_foo"], ["bar"]],
    ["'!!!%' ESCAPE '!'", ["!%"], ["!!", "!%%"]],
    ["'.*[a]'", [".*[a]"], ["xa"]],
    ["''", [""], ["a"]],
    ["'%%'", ["", "a"], []],
  ])("%s", (pattern, matching, others) => {
    expect([...matching, ...others].filter((s) => selects(`s LIKE ${pattern}`, { s }))).toEqual(matching);
  });

  test("agrees with a regular expression on every short pattern and text", () => {
    const words = (letters, length) =>
      length === 0 ? [""] : ["", ...words(letters, length - 1).flatMap((word) => [...letters].map((c) => c + word))];
    const texts = words("ab", 5);
    for (const pattern of words("ab%_", 4)) {
      const expression = new RegExp(`^${pattern.replaceAll("%", ".*").replaceAll("_", ".")}$`);
      const selector = parseSelector(`s LIKE '${pattern}'`);
      const selected = texts.filter((s) => selector(new Subject({ s })));
      expect(selected.join(), pattern).toBe(texts.filter((s) => expression.test(s)).join());
    }
  });

  test("ends on a pattern that would keep a backtracking matcher busy for ever", () => {
    expect(selects(`s LIKE '${"%a".repeat(1000)}b'`, { s: "a".repeat(10_000) })).toBe(false);
  });

  test("does no work beyond what it is allowed, and says that its answer is void", () => {
    const subjects = [1000, 999].map((steps) => new Subject({ s: "a".repeat(1000) }, steps));
    const outcomes = subjects.map((subject) => [parseSelector("s LIKE '%_a'")(subject), subject.isExhausted]);
    expect(outcomes).toEqual([
      [true, false],
      [false, true],
    ]);
  });
});

test.each([
  ["p >>>", "a value is expected at character 4"],
  ["a = 'x", "a string is not closed at character 5"],
  ['a = "x"', "an unknown sign"],
  ["process.exit(1)", "an unknown sign stands at character 8"],
  ["a != 1", "an unknown sign"],
  ["a = 1 b", "an operator or the end is expected"],
  ["a = 1 = 1", "an operator or the end is expected"],
  ["(a = 1", ") is expected"],
  ["1 + 1", "a condition is expected"],
  ["a AND 'x'", "a condition is expected"],
  ["a > 'x'", "a number is expected"],
  ["a = NULL", "a value is expected"],
  ["a IN ()", "a string is expected"],
  ["a IN (1)", "a string is expected"],
  ["a NOT 1", "BETWEEN, IN or LIKE"],
  ["a IS 1", "NULL is expected"],
  ["a LIKE b", "a string is expected"],
  ["a LIKE 'x' ESCAPE ''", "one character"],
  ["a LIKE 'x!' ESCAPE '!'", "ends the pattern"],
])("%s is refused", (selector, text) => expect(() => parseSelector(selector)).toThrow(text));

test("length and nesting are limited, and what is within them fits the stack", () => {
  expect(() => parseSelector("a".repeat(4097))).toThrow("at most 4096");
  for (const opening of ["(", "NOT ", "-"]) expect(() => parseSelector(`${opening.repeat(101)}a`)).toThrow("nests");
  expect(selects(`${"(".repeat(100)}a${")".repeat(100)}`, { a: true })).toBe(true);
  expect(selects(`${"a+".repeat(2000)}a = 2001`, { a: 1 })).toBe(true);
});
