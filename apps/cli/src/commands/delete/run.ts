import { deleteValue } from "@amfkit/files";
import { type EditFlags, editFile } from "../../edit-file.ts";

export function runDelete(file: string, path: string, flags: EditFlags): Promise<void> {
  return editFile(file, path, flags, deleteValue);
}
