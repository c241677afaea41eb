// From the command's flags to the options that every library and format is given.
import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type AliasedClass, type Amf0References, ClassRegistry } from "@amfkit/amf";
import type { FileOptions } from "@amfkit/files";
import { cannot, Failure } from "./failure.ts";
import { defaultMemoryLimit, Load } from "./heap.ts";
import { say, warningPrinter } from "./terminal/messages.ts";

export interface AmfFlags {
  maxDepth?: number;
  maxOutputBytes?: number;
  maxMemoryBytes?: number;
  amf0References?: Amf0References;
  classes?: string;
}

/**
 * Options that follow the flags and print warnings and notes on standard error, after the name of `file` if given.
 * `load` is one of {@link Load}.
 */
export async function amfOptions(
  flags: AmfFlags,
  load: number = Load.WITH_OUTPUT,
  file?: string,
): Promise<FileOptions> {
  const { maxDepth, maxOutputBytes, maxMemoryBytes = defaultMemoryLimit(load), amf0References, classes } = flags;
  const registry = classes === undefined ? undefined : await loadClasses(classes);
  const limits = { maxDepth, maxOutputBytes, maxMemoryBytes };
  const subject = file === undefined ? "" : `${file}: `;
  const onNote = (message: string): void => say(subject + message);
  return { ...limits, amf0References, registry, onWarning: warningPrinter(subject), onNote };
}

/**
 * Runs the user's module. Its default export maps aliases to classes, or is a ClassRegistry.
 * It may instead call `registerClassAlias` of any copy of the library, and then there is no registry to return.
 */
export async function loadClasses(file: string): Promise<ClassRegistry | undefined> {
  let exported: unknown;
  try {
    exported = (await import(pathToFileURL(realpathSync(file)).href)).default;
  } catch (error) {
    throw cannot(`load ${file}`, error);
  }
  if (typeof (exported as ClassRegistry | undefined)?.register === "function") return exported as ClassRegistry;
  const entries = typeof exported === "object" && exported !== null ? Object.entries(exported) : [];
  if (entries.length === 0) {
    if (Symbol.for("amfkit.classRegistry") in globalThis) return undefined;
    throw new Failure(`${file} names no class. End it with: export default { "com.example.Item": Item };`);
  }
  const registry = new ClassRegistry();
  for (const [alias, Class] of entries) registry.register(alias, Class as AliasedClass);
  return registry;
}
