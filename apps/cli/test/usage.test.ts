import { describe, expect, it } from "vitest";
import { amfkit } from "./run.ts";
import { OBJECT } from "./samples.ts";

describe.concurrent("usage", () => {
  it.each([[[]], [["decode"]], [["encode"]], [["inspect"]], [["get"]], [["set"]], [["convert"]]])(
    "gives examples in the help of %j",
    async (command) => {
      const { status, stdout } = await amfkit([...command, "--help"]);
      expect([status, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  amfkit ${command.join("")}`)]);
    },
  );

  it.each([
    [["decod"], "unknown command 'decod' (Did you mean decode?)"],
    [["decode"], "missing required argument 'file'"],
    [["decode", "-", "--max-output-bytes", "lots"], "Give a size"],
    [["decode", "-", "--\u001b[2J"], "'--\\u001b[2J'"],
    [["get", "-", "a..b"], "cannot be read from character 2"],
    [["set", "-", "a", "2", "--in-place"], "--in-place needs an ordinary file"],
  ])("ends %j with 2 and one line", async (args, message) => {
    const { status, stdout, stderr } = await amfkit(args, { input: OBJECT });
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(/^amfkit: .*\n$/)]);
    expect(stderr).toContain(message);
  });
});
