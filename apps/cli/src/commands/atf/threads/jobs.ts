// The slow work of `atf create` and `atf extract`. A job takes and returns plain data with its bytes in `data`, and
// neither prints nor touches a file, so it gives the same result on any thread.
import { type AtfWarning, type DecodeAtfOptions, decodeAtf, type ExportAtfOptions, toDds, toKtx } from "@amfkit/atf";
import { type AtfTask, runAtfTask } from "@amfkit/atf/tasks";
import { compressRows } from "../png-bands.ts";
import { type PngLimits, readPng } from "../read-png.ts";

export interface Bytes {
  data: Uint8Array;
}

export const JOBS = {
  encodeTask: (task: AtfTask) => ({ data: runAtfTask(task) }),
  readPng: ({ data, ...limits }: Bytes & PngLimits) => readPng(data, limits),
  decodeAtf: ({ data, ...options }: Bytes & DecodeAtfOptions) => decodeAtf(data, options),
  compressRows,
  exportAtf({ data, type, ...options }: Bytes & ExportAtfOptions & { type: "dds" | "ktx" }) {
    const warnings: AtfWarning[] = [];
    const convert = type === "dds" ? toDds : toKtx;
    return { data: convert(data, { ...options, onWarning: (warning) => warnings.push(warning) }), warnings };
  },
};

export type JobName = keyof typeof JOBS;

export interface Job {
  name: JobName;
  input: Bytes;
}

export type Reply = { result: Bytes } | { failure: string };

export function runJob({ name, input }: Job): Bytes {
  return JOBS[name](input as never);
}
