// The errors of a path that leads nowhere.

import { AmfError } from "@amfkit/amf";
import { formatPath, type PathStep, parsePath } from "@amfkit/amf/document";

export function isMissing(error: unknown): error is AmfError {
  return error instanceof AmfError && error.code === "INVALID_PATH";
}

/** Runs `work` on a part of a file, and puts the way to that part in front of the path of its error. */
export function below<Result>(way: readonly PathStep[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof AmfError && error.path !== undefined && way.length > 0) {
      error.locate(error.offset, formatPath([...way, ...parsePath(error.path)]));
    }
    throw error;
  }
}
