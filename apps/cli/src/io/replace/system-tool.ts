/** Runs one of the system's own programs, for what Node has no call for. `undefined` if it is missing or fails. */
export function outputOfTool(program: string, args: string[]): string | undefined {
  try {
    const { spawnSync } = process.getBuiltinModule("node:child_process");
    const { status, stdout } = spawnSync(program, args, { encoding: "utf8", windowsHide: true, timeout: 30_000 });
    return status === 0 ? stdout : undefined;
  } catch {
    // Deno throws without --allow-run.
    return undefined;
  }
}
