import { type PathStep, parsePath } from "@amfkit/amf/document";
import { messageOf, UsageError } from "./failure.ts";

export function pathArgument(text: string): PathStep[] {
  try {
    return parsePath(text);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
