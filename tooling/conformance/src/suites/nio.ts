// Replays operations recorded from java.nio.ByteBuffer on a JVM. Two documented differences are adapted for: our
// derived buffers keep the byte order, and our compareTo is unsigned.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ByteBuffer, type Int64Buffer } from "@amfkit/bytes";
import { fromHex, toHex } from "@amfkit/bytes/core";
import type { Suite } from "../suite.ts";

type Argument = number | string;
type AnyBuffer = ByteBuffer | Int64Buffer;

interface Step {
  b: number;
  op: string;
  a?: Argument[];
  r?: unknown;
  e?: string;
  s: number[];
  s2?: number[];
  new?: { id: number; s: number[]; order: string; ro: boolean };
}

interface Trace {
  id: number;
  init: { allocate?: number; wrap?: string; offset?: number; length?: number }[];
  ops: Step[];
  final: string[];
}

const ERRORS: Record<string, string> = {
  BufferUnderflowException: "BufferUnderflowError",
  BufferOverflowException: "BufferOverflowError",
  ReadOnlyBufferException: "ReadOnlyBufferError",
  InvalidMarkException: "InvalidMarkError",
  IllegalArgumentException: "RangeError",
  IndexOutOfBoundsException: "RangeError",
};

/** By Java's name of a type: our name, and our form of a recorded value. */
const TYPES: Record<string, [name: string, valueOf: (recorded: Argument) => unknown]> = {
  "": ["Int8", Number],
  Char: ["Char", (code) => String.fromCharCode(Number(code))],
  Short: ["Int16", Number],
  Int: ["Int32", Number],
  Long: ["Int64", BigInt],
  Float: ["Float32", Number],
  Double: ["Float64", Number],
  view: ["", BigInt],
};

const bytesOf = (hex: Argument): Uint8Array => fromHex(String(hex)) ?? assert.fail(`${hex} is not hex.`);
const hexOf = (bytes: Uint8Array): string => toHex(bytes).toLowerCase();
const stateOf = (buffer: AnyBuffer): number[] => [buffer.position, buffer.limit, buffer.capacity];
const orderOf = (buffer: AnyBuffer): string => (buffer.order === "bigEndian" ? "BE" : "LE");
const invoke = (buffer: AnyBuffer, name: string, args: unknown[] = []): unknown =>
  Reflect.apply(Reflect.get(buffer, name), buffer, args);

/** The parts of the name of a typed get or put, if `op` is one. */
function typedAccess(op: string): { method: string; isPut: boolean; convert(recorded: Argument): unknown } | undefined {
  const parts = /^(view)?(get|put)(Char|Short|Int|Long|Float|Double)?(At)?$/i.exec(op);
  if (!parts) return undefined;
  const [name, convert] = TYPES[parts[1] ?? parts[3] ?? ""];
  const verb = parts[2].toLowerCase();
  return { method: verb + name + (parts[4] ?? ""), isPut: verb === "put", convert };
}

function perform({ b, op, a = [] }: Step, buffers: AnyBuffer[]): unknown {
  const buffer = buffers[b];
  const access = typedAccess(op);
  if (access) {
    return invoke(buffer, access.method, access.isPut ? [...a.slice(0, -1), access.convert(a[a.length - 1])] : a);
  }
  switch (op) {
    case "position":
    case "limit":
      buffer[op] = Number(a[0]);
      return buffer;
    case "remaining":
    case "hasRemaining":
      return buffer[op];
    case "order":
      return invoke(buffer, "setOrder", [a[0] === "BE" ? "bigEndian" : "littleEndian"]);
    case "getOrder":
      return orderOf(buffer);
    case "getBytes":
    case "getBytesRange": {
      const target = new Uint8Array(Number(a[0]));
      invoke(buffer, "getBytes", [target, ...a.slice(1)]);
      return hexOf(target);
    }
    case "putBytes":
    case "putBytesRange":
      return invoke(buffer, "putBytes", [bytesOf(a[0]), ...a.slice(1)]);
    case "putBuffer":
    case "equals":
    case "compareTo":
      return invoke(buffer, op, [buffers[Number(a[0])]]);
    default:
      return invoke(buffer, op === "asLongBuffer" ? "asInt64Buffer" : op);
  }
}

/** Java's result, moved by 256 for each of the first differing bytes that Java takes as negative. */
function unsignedComparison(recorded: number, left: AnyBuffer, right: AnyBuffer): number {
  const [ours, theirs] = [left, right].map((each) => (each as ByteBuffer).toArray().subarray(each.position));
  const at = ours.findIndex((byte, index) => index < theirs.length && byte !== theirs[index]);
  return at < 0 ? recorded : recorded + 256 * ((ours[at] >> 7) - (theirs[at] >> 7));
}

function expectedResult({ b, op, a = [], r }: Step, buffers: AnyBuffer[]): unknown {
  if (r === undefined) return buffers[b];
  if (op === "compareTo") return unsignedComparison(Number(r), buffers[b], buffers[Number(a[0])]);
  return typedAccess(op)?.convert(r as Argument) ?? r;
}

function replay(step: Step, buffers: AnyBuffer[]): void {
  if (step.e) {
    assert.throws(() => perform(step, buffers), { name: ERRORS[step.e] });
  } else if (step.new) {
    const made = perform(step, buffers) as AnyBuffer;
    assert.equal(made.order, buffers[step.b].order);
    if (made instanceof ByteBuffer) made.order = "bigEndian";
    assert.deepEqual({ id: buffers.length, s: stateOf(made), order: orderOf(made), ro: made.isReadOnly }, step.new);
    buffers.push(made);
  } else {
    assert.equal(perform(step, buffers), expectedResult(step, buffers));
  }
  assert.deepEqual(stateOf(buffers[step.b]), step.s);
  if (step.s2) assert.deepEqual(stateOf(buffers[Number(step.a?.[0])]), step.s2);
}

function check({ init, ops, final }: Trace): void {
  const roots = init.map(({ allocate, wrap = "", offset, length }) =>
    allocate === undefined ? ByteBuffer.wrap(bytesOf(wrap), offset, length) : ByteBuffer.allocate(allocate),
  );
  const buffers: AnyBuffer[] = [...roots];
  for (const [index, step] of ops.entries()) {
    try {
      replay(step, buffers);
    } catch (error) {
      throw new Error(`Step ${index}, ${JSON.stringify(step)}: ${error}`);
    }
  }
  assert.deepEqual(
    roots.map((root) => hexOf(root.array)),
    final,
  );
}

export const cases: Suite = function* (corpus) {
  const { traces }: { traces: Trace[] } = JSON.parse(readFileSync(join(corpus, "nio/traces.json"), "utf8"));
  for (const trace of traces) yield [`trace ${trace.id}`, () => check(trace)];
};
