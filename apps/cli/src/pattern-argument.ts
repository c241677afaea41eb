import { PathPattern } from "@amfkit/files/outline";
import { messageOf, UsageError } from "./failure.ts";

export function patternArgument(text: string): PathPattern {
  // An unset shell variable must not make every comparison pass.
  if (text === "") throw new UsageError("--ignore needs a path.");
  try {
    return new PathPattern(text);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
