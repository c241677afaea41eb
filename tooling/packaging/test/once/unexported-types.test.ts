import { expect, test } from "vitest";
import { unexportedTypes } from "../../src/unexported-types.ts";

const REPORT = `
abstract class Base {
    protected copy(other: Base): void;
}
export class Reader extends Base {
    read(options: Options): Tag;
}
interface Options {
}
type Tag = string;
`;

test("a type in a signature must be exported by some entry point of its package, and a base class need not be", () => {
  const reports = new Map([
    ["flv.api.md", REPORT],
    ["flv.node.api.md", "\nexport interface Options {\n}"],
    ["flv.core.api.md", REPORT],
    ["rtmp.api.md", "\nexport type Tag = string;"],
  ]);
  expect(unexportedTypes(reports)).toEqual(["Tag in api/flv.api.md"]);
});
