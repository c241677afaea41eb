// JSON from a file or an argument, with its warnings printed and its mistakes as failures.
import * as json from "@amfkit/files/json";
import { Failure, messageOf } from "./failure.ts";
import type { Input } from "./io/input.ts";
import { warningPrinter } from "./terminal/messages.ts";

export function readJson(input: Input, maxMemoryBytes?: number): unknown {
  try {
    return json.readJson(input, { maxMemoryBytes, onWarning: warningPrinter() });
  } catch (error) {
    // The message has the input's name already.
    throw new Failure(messageOf(error), { cause: error });
  }
}

/** Parses JSON from the command line. `name` is what error messages call the argument. */
export function parseJson(text: string, name: string): unknown {
  return readJson({ name, bytes: Buffer.from(text) });
}

/** Turns the tags of `decode --plain` back into values. */
export function fromPlain(value: unknown, maxDepth: number): unknown {
  return json.fromPlain(value, { maxDepth, onWarning: warningPrinter() });
}
