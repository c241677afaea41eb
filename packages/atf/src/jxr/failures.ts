import { AtfError } from "../errors.ts";

export function truncated(part: string): AtfError {
  return new AtfError("TRUNCATED", `The JPEG XR image ends inside its ${part}.`);
}

export function malformed(finding: string): AtfError {
  return new AtfError("MALFORMED", `The JPEG XR image is damaged: ${finding}.`);
}

export function unsupported(feature: string): AtfError {
  return new AtfError("UNSUPPORTED", `The JPEG XR image uses ${feature}, which is outside the subset that ATF needs.`);
}
