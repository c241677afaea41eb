import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import INTERNAL_MEMBERS from "../internal-members.json";

test.each(["amf", "amf.codec", "amf.document"])("the build shortens no member that %s makes public", (entry) => {
  const report = readFileSync(new URL(`../../../api/${entry}.api.md`, import.meta.url), "utf8");
  const members = [...report.matchAll(/^ +(?:readonly |static |get |set )*(\w+)[?(:<]/gm)].map(([, name]) => name);
  expect(members.length).toBeGreaterThan(20);
  expect(members.filter((name) => INTERNAL_MEMBERS.includes(name))).toEqual([]);
});
