import { pathText, sidesOf } from "@amfkit/files/outline";
import { type Exchange, type Outgoing, Replay, recordingOf, type Verdict } from "@amfkit/files/replay";
import { counted, safeText, shortened } from "@amfkit/files/text";
import type { AmfFlags } from "../../amf-options.ts";
import { about, ClosedPipe, Failure } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { headersIn, serverUrl } from "../../http-flags.ts";
import { inChunks } from "../../io/lines.ts";
import { print } from "../../io/output.ts";
import { patternArgument } from "../../pattern-argument.ts";
import { openSource } from "../../source.ts";
import { inFlags, say, showProgress, warn } from "../../terminal/messages.ts";
import { send } from "./send.ts";

const LONGEST_VALUE = 200;
const LONGEST_NAME = 100;
const OUTCOMES = ["same", "different", "failed"] as const;

interface ReplayFlags extends AmfFlags {
  ignore?: string[];
  endpoint?: string;
  header?: string[];
  timeout?: number;
}

type Counts = Record<(typeof OUTCOMES)[number], number>;

export async function runReplay(file: string, target: string, flags: ReplayFlags): Promise<void> {
  const url = serverUrl(target);
  const ignore = (flags.ignore ?? []).map(patternArgument);
  const sending = { ...flags, headers: headersIn(flags.header ?? []) };
  const { name, content, options } = await openSource(file, flags, { load: Load.TWO_FILES });
  const recording = await about(name, () => recordingOf(content, flags.endpoint));
  if (!recording) throw new Failure(`${name} is not a HAR. Record one with "amfkit proxy".`);
  const { exchanges, streamCount } = recording;
  const where = flags.endpoint === undefined ? "" : ` to a URL that contains "${flags.endpoint}"`;
  if (exchanges.length === 0) throw new Failure(`${name} has no remoting call${where}.`);
  noteEndpoints(exchanges);
  say(`Sending ${counted(exchanges.length, "request")} to ${url.origin}${url.pathname}. This repeats writes too.`);

  const replay = new Replay(exchanges, { ...options, url, ignore, send: (each: Outgoing) => send(each, sending) });
  const counts = new Map<string, Counts>();
  for (const [done, exchange] of exchanges.entries()) {
    showProgress("Replaying", done, exchanges.length);
    for (const verdict of await about(name, () => replay.repeat(exchange))) {
      const operation = shortened(verdict.operation, LONGEST_NAME) || "(no name)";
      const outcome = verdict.failure ? "failed" : verdict.differences.length > 0 ? "different" : "same";
      const row = counts.get(operation) ?? { same: 0, different: 0, failed: 0 };
      counts.set(operation, { ...row, [outcome]: row[outcome] + 1 });
      if (outcome === "same") continue;
      process.exitCode = 1;
      await report(linesOf(operation, exchange, verdict));
    }
  }
  if (counts.size === 0) throw new Failure(`${name} has only polls${where}, and they are not repeated.`);
  await report([...(process.exitCode ? [""] : []), ...tableOf(counts)]);
  if (replay.pollCount + streamCount > 0) {
    const skipped = `${counted(replay.pollCount, "poll")} and ${counted(streamCount, "stream")}`;
    say(`Not compared: ${skipped}, since what they bring depends on timing.`);
  }
  for (const { text } of replay.unusedPatterns) say(`No compared value matched --ignore ${text}`);
}

function noteEndpoints(exchanges: Exchange[]): void {
  const endpoints = [...new Set(exchanges.map(({ url }) => url.split(/[?;#]/, 1)[0]))];
  if (endpoints.length === 1) return;
  const examples = endpoints.slice(0, 2).map((each) => shortened(each, LONGEST_NAME));
  warn(
    `The calls went to ${endpoints.length} URLs, such as ${examples.join(" and ")}. ` +
      "All go to one now. --endpoint chooses among them.",
  );
}

/** A closed pipe would otherwise end the command with 0, which says that every reply was the same. */
async function report(lines: Iterable<string>): Promise<void> {
  await print(inChunks(lines)).catch((error) => {
    throw error instanceof ClosedPipe && process.exitCode ? new Failure("Stopped: the output was closed.") : error;
  });
}

function* linesOf(operation: string, { index }: Exchange, { differences, failure }: Verdict): Generator<string> {
  if (failure) yield [operation, `entries[${index}]`, `failed: ${safeText(inFlags(failure))}`].join("\t");
  for (const each of differences) yield [operation, pathText(each.path), ...sidesOf(each, LONGEST_VALUE)].join("\t");
}

function tableOf(counts: Map<string, Counts>): string[] {
  const totals = OUTCOMES.map((outcome) => [...counts.values()].reduce((sum, row) => sum + row[outcome], 0));
  const rows = [
    ["operation", ...OUTCOMES],
    ...[...counts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, row]) => [name, ...OUTCOMES.map((each) => `${row[each]}`)]),
    ["total", ...totals.map(String)],
  ];
  const widths = rows[0].map((_, at) => rows.reduce((most, row) => Math.max(most, row[at].length), 0));
  return rows.map((row) =>
    row.map((cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))).join("  "),
  );
}
