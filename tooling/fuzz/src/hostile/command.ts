import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Runs `amfkit` on a file inside this process, so that its memory is measured. A process can do that once.
 * If it ends with status 1 and one line that matches `complaint`, the code of the error is `REFUSED`.
 */
export async function amfkit(args: string[], input: Uint8Array | string, complaint: RegExp): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-hostile-"));
  const file = join(folder, "input");
  const { write } = process.stderr;
  let said = "";
  try {
    writeFileSync(file, input);
    process.argv.splice(2, Infinity, ...args, file, "-o", join(folder, "output"));
    process.stderr.write = (text) => {
      said += text;
      return true;
    };
    await import(import.meta.resolve("@amfkit/cli/dist/cli.js"));
  } finally {
    process.stderr.write = write;
    rmSync(folder, { recursive: true });
  }
  const status = process.exitCode;
  process.exitCode = 0;
  const isClean = status === 1 && !said.trim().includes("\n") && complaint.test(said);
  if (status) throw Object.assign(new Error(said), isClean && { code: "REFUSED" });
}
