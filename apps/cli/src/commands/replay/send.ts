import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { Answer, Outgoing } from "@amfkit/files/replay";
import { Failure, messageOf } from "../../failure.ts";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Sending {
  /** The headers from -H. Each replaces a recorded header of the same name, except that cookies are added. */
  headers: Headers;
  timeout?: number;
  maxOutputBytes?: number;
}

/** Posts once, and follows no redirect. */
export async function send({ url, headers, body }: Outgoing, sending: Sending): Promise<Answer> {
  const { timeout = 30, maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = sending;
  const signal = timeout > 0 ? AbortSignal.timeout(Math.min(Math.ceil(timeout * 1000), LONGEST_TIMER_MS)) : undefined;
  const all = joined(headers, sending.headers);
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: all,
      body: new Uint8Array(body),
      redirect: "manual",
      signal,
    });
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of response.body ?? []) {
      length += chunk.length;
      if (length > maxOutputBytes) throw new Failure("The reply is larger than --max-output-bytes.");
      chunks.push(chunk);
    }
    return { status: response.status, setCookies: response.headers.getSetCookie(), body: Buffer.concat(chunks) };
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (signal?.aborted) throw new Failure(`No reply came within ${timeout} s. --timeout waits longer.`);
    throw new Failure(`No reply came: ${networkReason((error as Error).cause ?? error)}.`);
  }
}

/** A host with several addresses fails with an AggregateError that has no message, so use its first error. */
function networkReason(error: unknown): string {
  return messageOf(error instanceof AggregateError ? error.errors[0] : error);
}

function joined(recorded: Outgoing["headers"], given: Headers): Headers {
  const headers = new Headers();
  for (const [name, value] of recorded) {
    try {
      headers.append(name, value);
    } catch {
      // The error would repeat the value, which may be a key.
      throw new Failure(`Not sent: the recorded header "${name}" is not valid HTTP.`);
    }
  }
  for (const [name, value] of given) {
    headers.set(name, name === "cookie" && headers.has(name) ? `${headers.get(name)}; ${value}` : value);
  }
  return headers;
}
