// The arguments of the commands that talk to a server.
import { InvalidArgumentError, Option } from "commander";
import { UsageError } from "./failure.ts";
import { repeated } from "./flags.ts";

/** Read its value with `headersIn`. */
export function headerFlag(): Option {
  return new Option("-H, --header <name: value>", "add an HTTP header (repeatable)").argParser(repeated);
}

export function timeoutFlag(description: string): Option {
  return new Option("--timeout <seconds>", description).argParser((text) => {
    if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
    throw new InvalidArgumentError("Give a number of seconds.");
  });
}

export function headersIn(lines: string[]): Headers {
  const headers = new Headers();
  for (const line of lines) {
    const [, name = "", value = ""] = /^([^:]+):(.*)$/s.exec(line) ?? [];
    try {
      headers.append(name, value);
    } catch {
      // The line is not repeated, since it may hold a key.
      throw new UsageError('A header must be "Name: value", in ASCII and on one line.');
    }
  }
  return headers;
}

export function serverUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new UsageError("The URL must start with http:// or https://.");
  if (url.username || url.password) throw new UsageError("The URL must not hold a user name or a password.");
  return url;
}
