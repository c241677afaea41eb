// Where `atf extract` writes: one named file, or names of its own making.
import { existsSync, statSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { UsageError } from "../../failure.ts";
import { writeOutput } from "../../io/output.ts";
import { isWindowsDevice } from "../../windows/output-names.ts";
import { ChosenFiles } from "./chosen-files.ts";
import { type FileType, TYPES } from "./products.ts";
import { COMPRESSED_NAME, isFolder, type Source } from "./sources.ts";

export interface TargetFlags {
  output?: string;
  to?: FileType;
  overwrite?: boolean;
}

export class Target {
  readonly type: FileType;
  readonly isFolder: boolean;
  private readonly output: string;
  private readonly files: ChosenFiles;

  constructor(paths: string[], { output = "-", to, overwrite }: TargetFlags) {
    if (output === "") throw new UsageError("The name of the output is empty.");
    const extension = extname(output).slice(1).toLowerCase();
    const named = TYPES.find((type) => type === extension);
    const isBatch = paths.length > 1 || isFolder(paths[0]);
    const looksLikeFolder = output.endsWith("/") || output.endsWith(sep) || isFolder(output);
    const looksLikeFile =
      output === "-" ||
      isWindowsDevice(output) ||
      existsSync(output) ||
      (isBatch ? named !== undefined : extension !== "");
    this.isFolder = looksLikeFolder || !looksLikeFile;
    this.type = to ?? (this.isFolder ? undefined : named) ?? "png";
    this.output = output;
    this.files = new ChosenFiles({ overwrite });
    if (this.isFolder) return;
    if (isBatch) throw new UsageError("Several textures need a folder to go to. Name one with -o.");
    if (extension && !named && !to) throw new UsageError(`Cannot tell what ${output} should hold. Use --to.`);
    if (named && named !== this.type) throw new UsageError(`--to ${this.type} does not fit the name ${output}.`);
  }

  /** Writes a product, and returns its file's name if that is not the one given with -o. */
  async write(source: Source, suffix: string, content: Promise<Uint8Array>): Promise<string | undefined> {
    const inputs = [source.file];
    if (!this.isFolder && suffix === "") {
      await writeOutput(await content, { output: this.output, inputs });
      return undefined;
    }
    if (!this.isFolder && (this.output === "-" || !isAbsentOrFile(this.output))) {
      throw new UsageError("There is more than one picture to write. Name a file or a folder with -o.");
    }
    const model = this.isFolder ? join(this.output, source.relative.replace(COMPRESSED_NAME, ".atf")) : this.output;
    const stem = model.slice(0, model.length - extname(model).length);
    return this.files.write(stem, `${suffix}.${this.type}`, await content, inputs);
  }
}

/** Returns the value of -o, and throws unless it can be a folder. `what` names the outputs in the error message. */
export function outputFolderOf({ output }: { output?: string }, what: string): string {
  if (output && output !== "-" && (isFolder(output) || !existsSync(output))) return output;
  throw new UsageError(`${what} need a folder to go to. Name one with -o.`);
}

function isAbsentOrFile(path: string): boolean {
  return !path.startsWith("/dev/std") && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? true);
}
