// A built checkout, as its users see it: through its manifests and its command.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** The built files behind one subpath. A JSON file has none of them. */
export interface Entry {
  types?: string;
  esm?: string;
  cjs?: string;
}

interface Manifest {
  name: string;
  private?: boolean;
  exports: Record<string, string | { import?: { types: string; default: string }; require?: { default: string } }>;
}

export class Checkout {
  readonly root: string;
  /** The path of the built command. */
  readonly command: string;
  /** By what users import: `@amfkit/bytes/lzma`. */
  readonly entries = new Map<string, Entry>();

  constructor(root: string) {
    this.root = root;
    this.command = join(root, "apps/cli/dist/cli.js");
    for (const name of readdirSync(join(root, "packages"))) this.#addPackage(join(root, "packages", name));
  }

  #addPackage(folder: string): void {
    if (!existsSync(join(folder, "package.json"))) return;
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    if (manifest.private) return;
    const inFolder = (file?: string): string | undefined => file && join(folder, file);
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      const specifier = manifest.name + subpath.slice(1);
      if (typeof target !== "string") {
        const [types, esm, cjs] = [target.import?.types, target.import?.default, target.require?.default].map(inFolder);
        this.entries.set(specifier, { types, esm, cjs });
      } else if (existsSync(join(folder, target))) {
        this.entries.set(specifier, {});
      }
    }
  }

  async load<Module>(specifier: string): Promise<Module> {
    const file = this.entries.get(specifier)?.esm;
    if (!file) throw new Error(`${this.root} does not export ${specifier}.`);
    return import(pathToFileURL(file).href);
  }

  /** Runs the command, and returns what it prints. */
  amfkit(args: string[], input?: Uint8Array | string): Buffer {
    return execFileSync(process.execPath, [this.command, ...args], { input, stdio: "pipe" });
  }
}
