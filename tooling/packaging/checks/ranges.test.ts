import { join } from "node:path";
import { expect, test } from "vitest";
import { untrueRanges } from "../src/ranges.ts";
import { releasedWorkspace } from "./workspace.ts";

const LACKS_NEW_NAME = "@amfkit/atf would accept @amfkit/bytes 1.0.0, which lacks newName in @amfkit/bytes/core.";

/** `bytes` has gained an export, and `atf` uses it. Only `atf` has a changeset. */
function withNewExport(code = 'import { newName } from "@amfkit/bytes/core";') {
  const workspace = releasedWorkspace();
  workspace.change("bytes");
  workspace.report("api", "export const oldName: 1;\ninterface Inner {}\nexport { Inner as newName };");
  workspace.append("packages/atf/src/deep/use.ts", code);
  workspace.changeset("atf", "patch");
  return workspace;
}

test.each([
  'import { oldName, newName as renamed } from "@amfkit/bytes/core";',
  'import type { newName } from "@amfkit/bytes/core";',
  'export { newName } from "@amfkit/bytes/core";',
  'export function f(value: import("@amfkit/bytes/core").newName) {}',
])("a new export of a sibling without a changeset is found in `%s`", (code) => {
  expect(untrueRanges(withNewExport(code).root)).toEqual([LACKS_NEW_NAME]);
});

test("with a changeset for the sibling the range is true, before the release and after it", () => {
  const { root, changeset, release } = withNewExport();
  changeset("bytes", "minor");
  expect(untrueRanges(root)).toEqual([]);
  release();
  expect(untrueRanges(root)).toEqual([]);
});

test("a range that reaches back to an older release is found, although the sibling is released", () => {
  const { root, changeset, release, editManifest } = withNewExport();
  changeset("bytes", "minor");
  release();
  editManifest(join(root, "packages/atf"), { dependencies: { "@amfkit/bytes": "workspace:>=1.0.0" } });
  expect(untrueRanges(root)).toEqual([LACKS_NEW_NAME]);
});

test.each([
  [
    'await import("@amfkit/bytes/new");',
    "would accept @amfkit/bytes 1.0.0, which lacks the entry point @amfkit/bytes/new.",
  ],
  ['import * as amf from "@amfkit/amf";', "imports @amfkit/amf, which is not among its dependencies."],
])("`%s` is found", (code, fault) => {
  expect(untrueRanges(withNewExport(code).root)).toContain(`@amfkit/atf ${fault}`);
});

test("a range that starts at a version that never existed is found", () => {
  const { root, editManifest } = releasedWorkspace();
  editManifest(join(root, "packages/atf"), { dependencies: { "@amfkit/bytes": "workspace:>=0.5.0" } });
  expect(untrueRanges(root)).toEqual(["@amfkit/atf would accept @amfkit/bytes 0.5.0, which was never released."]);
});
