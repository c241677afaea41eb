import { AtfError } from "../errors.ts";

export type JxrPixelFormat = "bgr24" | "bgra32" | "bgr565" | "bgr555" | "gray8";

export interface JxrImage {
  width: number;
  height: number;
  pixelFormat: JxrPixelFormat;
  data: Uint8Array;
}

export function readJxrInfo(_bytes: Uint8Array): Omit<JxrImage, "data"> {
  throw new AtfError("UNSUPPORTED", "JPEG XR is not implemented yet.");
}

export function decodeJxr(_bytes: Uint8Array, _options?: { maxOutputBytes?: number }): JxrImage {
  throw new AtfError("UNSUPPORTED", "JPEG XR is not implemented yet.");
}
