export type { ByteSource } from "./core/byte-source.ts";
