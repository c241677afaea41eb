import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ClassRegistry, type ExternalInput, type ExternalOutput } from "@amfkit/amf";

export type AmfKind = "amf0" | "amf3" | "sol" | "packet";

export interface AmfFile {
  path: string;
  kind: AmfKind;
  wellFormed: boolean;
  bytes: Uint8Array;
  /** Its tree from expected.json. A malformed file has one if it can be recovered. */
  expected: Record<string, unknown> | undefined;
}

/** The corpus's one application-defined externalizable: two raw doubles. */
class ExternalizableTest {
  one = 0;
  two = 0;

  readExternal(input: ExternalInput): void {
    this.one = input.readDouble();
    this.two = input.readDouble();
  }

  writeExternal(output: ExternalOutput): void {
    output.writeDouble(this.one);
    output.writeDouble(this.two);
  }
}

export const registry: ClassRegistry = new ClassRegistry().register("ExternalizableTest", ExternalizableTest);

export function amfFiles(corpus: string): AmfFile[] {
  const read = (path: string): Buffer => readFileSync(join(corpus, "amf", path));
  const manifest: { files: AmfFile[] } = JSON.parse(read("manifest.json").toString());
  const trees: Record<string, AmfFile["expected"]> = JSON.parse(read("expected.json").toString());
  return manifest.files.map(({ path, kind, wellFormed }) => ({
    path,
    kind,
    wellFormed,
    bytes: read(path),
    expected: trees[path],
  }));
}
