import { plainJson } from "@amfkit/files/json";
import { withOptionNamed } from "@amfkit/files/text";
import { type ClientOptions, type Credentials, RemotingClient, RemotingError, RemotingFault } from "@amfkit/remoting";
import { type AmfFlags, amfOptions } from "../../amf-options.ts";
import { Failure, messageOf, UsageError } from "../../failure.ts";
import { headersIn } from "../../http-flags.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { argumentsOf } from "./arguments.ts";

interface CallFlags extends AmfFlags, Pick<ClientOptions, "encoding" | "style" | "channel"> {
  args?: string;
  source?: string;
  user?: string;
  header?: string[];
  timeout?: number;
  compact?: boolean;
  output?: string;
}

const LONGEST_DETAIL = 300;
const LOGOUT_TIMEOUT_MS = 2000;

export async function runCall(url: string, target: string, words: string[], flags: CallFlags): Promise<void> {
  const [, service, operation] = /^(.+)\.([^.]+)$/s.exec(target) ?? [];
  if (!operation) throw new UsageError(`Name the call as destination.operation, and not as "${target}".`);
  if (flags.style === "plain" && (flags.source ?? flags.channel) !== undefined) {
    throw new UsageError("--source and --channel apply only to the flex style.");
  }
  const destination = { output: flags.output, inputs: flags.args === undefined ? [] : [flags.args] };
  checkDestination(destination);
  const options = await amfOptions(flags);
  const client = clientFor(url, flags, options);
  const args = await argumentsOf(words, { ...flags, registry: options.registry });
  let result: unknown;
  try {
    result = await client.invoke(service, operation, args, { source: flags.source });
  } catch (error) {
    throw error instanceof RemotingError ? new Failure(explain(error), { cause: error }) : error;
  } finally {
    // The session would otherwise stay logged in until it expires. The call's outcome stands either way.
    if (flags.user !== undefined && client.id) await client.logout({ timeout: LOGOUT_TIMEOUT_MS }).catch(() => {});
  }
  await writeOutput(plainJson(result, { ...flags, ...options }), destination);
}

function clientFor(url: string, flags: CallFlags, options: ClientOptions): RemotingClient {
  const { encoding, style, channel, timeout, maxOutputBytes } = flags;
  const { registry, maxDepth, maxMemoryBytes, onWarning } = options;
  try {
    return new RemotingClient(url, {
      ...{ encoding, style, channel, registry, maxDepth, maxMemoryBytes, onWarning },
      credentials: flags.user === undefined ? undefined : credentialsIn(flags.user),
      httpHeaders: headersIn(flags.header ?? []),
      timeout: timeout === undefined ? undefined : timeout * 1000 || Infinity,
      maxResponseBytes: maxOutputBytes,
    });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

function credentialsIn(user: string): Credentials {
  const [, username, password = process.env.AMFKIT_PASSWORD] = /^([^:]*)(?::(.*))?$/s.exec(user) ?? [];
  if (password === undefined)
    throw new UsageError("Put the password in AMFKIT_PASSWORD, or give --user name:password.");
  return { username, password };
}

function explain(error: RemotingError): string {
  if (error.option === "maxResponseBytes") return withOptionNamed(error, () => "--max-output-bytes");
  if (error.option === "style") return `${error.message} That is --style plain.`;
  if (!(error instanceof RemotingFault)) return messageOf(error);
  const detail = error.faultDetail
    ?.trim()
    .split(/[\r\n]/)[0]
    .slice(0, LONGEST_DETAIL);
  return `The server reported ${error.faultCode}: ${error.faultString}${detail ? ` (${detail})` : ""}`;
}
