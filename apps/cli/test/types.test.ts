import { encodeSol } from "@amfkit/amf";
import { describe, expect, it } from "vitest";
import { amfkit, folderWith } from "./run.ts";

const save = (data) => encodeSol({ name: "slot", version: 3, data });
const cwd = folderWith({
  "1.sol": save({ coins: 1 }),
  "2.sol": save({ coins: null }),
  "cut.sol": save({}).subarray(0, 20),
});

describe.concurrent("types", () => {
  it("merges its files", async () => {
    const { status, stdout, stderr } = await amfkit(["types", "1.sol", "2.sol"], { cwd });
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("export interface SaveData {\n  coins: number | null;\n}\n");
  });

  it("prints nothing if a file cannot be read, and names it", async () => {
    const { status, stdout, stderr } = await amfkit(["types", "1.sol", "cut.sol"], { cwd });
    expect([status, stdout, stderr]).toEqual([1, "", expect.stringMatching(/^amfkit: cut\.sol: .*\n$/)]);
  });
});
