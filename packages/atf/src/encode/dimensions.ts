import { LATEST_VERSION } from "../container/header.ts";
import { log2, MAX_LOG2_SIDE, type Size } from "../container/levels.ts";
import { AtfError } from "../errors.ts";

export function invalid(message: string): AtfError {
  return new AtfError("INVALID_ARGUMENT", message);
}

export function invalidImage(face: number, level: number, block: string, problem: string): AtfError {
  const message = `Face ${face}, level ${level}, block ${block}: ${problem}`;
  return new AtfError("INVALID_ARGUMENT", message, { face, level, block });
}

/** Throws unless a texture of this size can be written in this version. */
export function checkDimensions({ width, height }: Size, version: number, { cubemap }: { cubemap: boolean }): void {
  if (!Number.isInteger(version) || version < 0 || version > LATEST_VERSION) {
    throw invalid(`The version must be 0 to ${LATEST_VERSION}, but is ${String(version)}.`);
  }
  const longest = 1 << (version === 0 ? MAX_LOG2_SIDE - 1 : MAX_LOG2_SIDE);
  const found = `The picture is ${String(width)}x${String(height)}`;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= longest)) {
    throw invalid(`${found}, but each side must be a power of two from 1 to ${longest} in ATF version ${version}.`);
  }
  if (roundUp(width) !== width || roundUp(height) !== height) {
    const problem = `${found}, but each side of an ATF texture must be a power of two.`;
    throw needsPadding(problem, { width: roundUp(width), height: roundUp(height) });
  }
  if (cubemap && width !== height) throw invalid(`${found}, but the faces of a cube map must be square.`);
}

/** Throws unless padding could make a texture of this size. */
export function checkSides({ width, height }: Size): void {
  const longest = 1 << MAX_LOG2_SIDE;
  if ([width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= longest)) return;
  const found = `The picture is ${String(width)}x${String(height)}`;
  throw invalid(`${found}, but each side must be a power of two from 1 to ${longest}.`);
}

export function roundUp(side: number): number {
  return 1 << (log2(side - 1) + 1);
}

export function needsPadding(problem: string, paddedSize: Size): AtfError {
  const advice = `Pad or resize it to ${paddedSize.width}x${paddedSize.height}.`;
  return new AtfError("INVALID_ARGUMENT", `${problem} ${advice}`, { advice, paddedSize });
}
