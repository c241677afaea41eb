import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RECORDS, releases } from "../../src/records.ts";
import { lostFromHelp } from "../../src/surface/command.ts";

const RELEASED = readFileSync(join(RECORDS, "0.1.0/help.txt"), "utf8");

function lostAfter(from, to) {
  const changed = RELEASED.replace(from, to);
  expect(changed).not.toBe(RELEASED);
  return lostFromHelp(RELEASED, changed);
}

test.each([
  ["amfkit decode --plain", "  --plain  ", "  --simple "],
  ["amfkit db tables -n", "-n, --dry-run", "--dry-run"],
  ["amfkit call --header", "-H, --header", "-H, --http-header"],
  ["amfkit decode --plain with nothing", "  --plain  ", "  --plain <how>  "],
  ["amfkit call --style plain", '"flex", "plain"', '"flex"'],
  ["amfkit inspect --amf0-references every-value", /,\s+"every-value"/, ""],
  ["amfkit atf create", "Usage: amfkit atf create", "Usage: amfkit atf make"],
  ["amfkit call [json...]", /(?<=Usage: amfkit call.*) \[json...\]/, ""],
  ["amfkit get with 2 arguments", /(?<=Usage: amfkit get.*)<path>/, "<path> <type>"],
])("the loss of `%s` is found", (loss, from, to) => {
  expect(lostAfter(from, to)).toEqual([loss]);
});

test.each(releases())("the help of release $name has lost nothing from itself", ({ folder }) => {
  const help = readFileSync(join(folder, "help.txt"), "utf8");
  expect(lostFromHelp(help, help)).toEqual([]);
});

test.each([
  ["a new flag", "  --plain  ", "  --pretty  indent\n  --plain  "],
  ["a new short name", "  --plain  ", "  -p, --plain  "],
  ["a new choice", '"flex", "plain"', '"flex", "rest",\n      "plain"'],
  ["a new optional argument", /(?<=Usage: amfkit get.*)<path>/, "<path> [more...]"],
  ["a new description", "print ordinary JSON", "deprecated: print plain JSON"],
])("%s passes", (_, from, to) => {
  expect(lostAfter(from, to)).toEqual([]);
});
