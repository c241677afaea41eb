import { AtfError, type AtfErrorCode } from "../errors.ts";

/** One block of a texture, for error reports. */
export interface Place {
  face: number;
  level: number;
  block: string;
  offset: number;
}

export function errorAt(place: Place, code: AtfErrorCode, problem: string, cause?: unknown): AtfError {
  const { face, level, block, offset } = place;
  const message = `Face ${face}, level ${level}, block ${block} (byte ${offset}): ${problem}`;
  return new AtfError(code, message, { face, level, block, offset, cause });
}
