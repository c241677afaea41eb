// Files whose names the command chooses, as opposed to the one that -o names.
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { cannot, Failure } from "../../failure.ts";
import { writeOutput } from "../../io/output.ts";

export class ChosenFiles {
  private readonly overwrite: boolean;
  /**
   * The last copy number that was given to each name. The keys are in lower case, because many file systems ignore
   * case.
   */
  private readonly copies = new Map<string, number>();

  constructor({ overwrite = false }: { overwrite?: boolean }) {
    this.overwrite = overwrite;
  }

  /** Writes `stem` + `ending`, with a number between them if this run has used that name. Returns the name. */
  async write(stem: string, ending: string, content: Uint8Array, inputs: string[]): Promise<string> {
    const file = this.unusedName(stem, ending);
    // A game's folder often holds the original hero.png beside hero.atf.
    if (!this.overwrite && existsSync(file) && !holds(file, content)) {
      throw new Failure(`${file} already exists. Use --overwrite to replace it.`);
    }
    try {
      mkdirSync(dirname(file), { recursive: true });
    } catch (error) {
      throw cannot(`make the folder ${dirname(file)}`, error);
    }
    await writeOutput(content, { output: file, inputs });
    return file;
  }

  private unusedName(stem: string, ending: string): string {
    const plain = keyOf(stem + ending);
    for (let copy = this.copies.get(plain) ?? 1; ; copy++) {
      const name = `${stem}${copy > 1 ? `-${copy}` : ""}${ending}`;
      if (this.copies.has(keyOf(name))) continue;
      this.copies.set(keyOf(name), 1).set(plain, copy);
      return name;
    }
  }
}

function keyOf(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

function holds(file: string, content: Uint8Array): boolean {
  const stats = statSync(file);
  return stats.isFile() && stats.size === content.length && readFileSync(file).equals(content);
}
