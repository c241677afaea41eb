// Where `atf extract` writes: one named file, or names of its own making.
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { dirname, extname, join, sep } from "node:path";
import { cannot, Failure, UsageError } from "../../failure.ts";
import { writeOutput } from "../../io/output.ts";
import { type FileType, type Product, TYPES } from "./products.ts";
import { isFolder, type Source } from "./sources.ts";

export interface TargetFlags {
  output?: string;
  to?: FileType;
  overwrite?: boolean;
}

export class Target {
  readonly type: FileType;
  readonly isFolder: boolean;
  private readonly output: string;
  private readonly overwrite: boolean;
  /** In lower case, because many disks ignore case. */
  private readonly namesUsed = new Set<string>();

  constructor(paths: string[], { output = "-", to, overwrite = false }: TargetFlags) {
    if (output === "") throw new UsageError("The name of the output is empty.");
    const extension = extname(output).slice(1).toLowerCase();
    const named = TYPES.find((type) => type === extension);
    const isBatch = paths.length > 1 || isFolder(paths[0]);
    const looksLikeFolder = output.endsWith("/") || output.endsWith(sep) || isFolder(output);
    const looksLikeFile = output === "-" || existsSync(output) || (isBatch ? named !== undefined : extension !== "");
    this.isFolder = looksLikeFolder || !looksLikeFile;
    this.type = to ?? (this.isFolder ? undefined : named) ?? "png";
    this.output = output;
    this.overwrite = overwrite;
    if (this.isFolder) return;
    if (isBatch) throw new UsageError("Several textures need a folder to go to. Name one with -o.");
    if (extension && !named && !to) throw new UsageError(`Cannot tell what ${output} should hold. Use --to.`);
    if (named && named !== this.type) throw new UsageError(`--to ${this.type} does not fit the name ${output}.`);
  }

  /** Makes and writes `product`, and returns its file's name if that is not the one given with -o. */
  async write(source: Source, { suffix, make }: Product): Promise<string | undefined> {
    const inputs = [source.file];
    if (!this.isFolder && suffix === "") {
      await writeOutput(make(), { output: this.output, inputs });
      return undefined;
    }
    if (!this.isFolder && (this.output === "-" || !isAbsentOrFile(this.output))) {
      throw new UsageError("There is more than one picture to write. Name a file or a folder with -o.");
    }
    const content = make();
    const file = this.unusedName(this.isFolder ? join(this.output, source.relative) : this.output, suffix);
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

  private unusedName(model: string, suffix: string): string {
    const stem = model.slice(0, model.length - extname(model).length);
    for (let copy = 1; ; copy++) {
      const name = `${stem}${copy > 1 ? `-${copy}` : ""}${suffix}.${this.type}`;
      if (this.namesUsed.has(name.toLowerCase())) continue;
      this.namesUsed.add(name.toLowerCase());
      return name;
    }
  }
}

function isAbsentOrFile(path: string): boolean {
  return !path.startsWith("/dev/std") && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? true);
}

function holds(file: string, content: Uint8Array): boolean {
  const stats = statSync(file);
  return stats.isFile() && stats.size === content.length && readFileSync(file).equals(content);
}
