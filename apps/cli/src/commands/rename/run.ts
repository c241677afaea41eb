import { renameValue } from "@amfkit/files";
import { type EditFlags, editFile } from "../../edit-file.ts";

export function runRename(file: string, path: string, name: string, flags: EditFlags): Promise<void> {
  return editFile(file, path, flags, (place, options) => renameValue(place, name, options));
}
