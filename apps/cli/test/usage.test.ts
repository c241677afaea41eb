import { describe, expect, it } from "vitest";
import { amfkit } from "./run.ts";

describe.concurrent("usage", () => {
  it("reads standard input", async () => {
    const result = await amfkit(["decode", "-", "--plain", "-f", "amf3"], { input: Uint8Array.of(4, 7) });
    expect(result).toMatchObject({ status: 0, stdout: "7\n", stderr: "" });
  });

  it("ends with 2 and one line for a mistyped command", async () => {
    const stderr = "amfkit: unknown command 'decod' (Did you mean decode?)\n";
    expect(await amfkit(["decod"])).toMatchObject({ status: 2, stdout: "", stderr });
  });
});
