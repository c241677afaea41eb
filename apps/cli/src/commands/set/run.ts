import { setValue } from "@amfkit/files";
import { type EditFlags, editFile } from "../../edit-file.ts";
import { stringArgument, valueArgument } from "./value-argument.ts";

export function runSet(
  file: string,
  path: string,
  text: string,
  flags: EditFlags & { string?: boolean },
): Promise<void> {
  const argument = flags.string ? stringArgument : valueArgument;
  return editFile(file, path, flags, (place, options) => setValue(place, (old) => argument(text, old), options));
}
