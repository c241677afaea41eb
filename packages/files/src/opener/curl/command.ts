// "Copy as cURL": the body of the request, from the command's --data argument.
import { damaged } from "../error.ts";
import type { Peel } from "../peel.ts";
import { BYTES_WERE_LOST, latin1Text, recoverBytes } from "../text/body-text.ts";
import { readAnyText } from "../text/encoding.ts";
import { checkRoom } from "../text/spelling.ts";
import { bashCommands, type Command, cmdCommands, type Word } from "./words.ts";

const LONGEST_OPENING = 128;
/** Estimated memory for each space, separator, quote or escape, any of which can start a word or part of one. */
const WORD_COST = 128;
/** Matches whatever comes before a curl command: nothing, or white space and a shell's prompt. */
const OPENING = /^[\s?\u0080-\uffff]*([$>] )?(?=curl(\.exe)?[ \t\r\n]+[-"'^$\\h;])/;
const FOR_CMD = /^[^\n']*(\^"|\^\r?\n)|^[^'\n]*curl(\.exe)? +"(?![^\n]*(\$'|\\\r?\n| '))/;
const DATA_FLAG = /^(-d|--data(-raw|-binary|-ascii)?)$/;
const CONTENT_LENGTH = /^(content-length:\s*)(\d+)$/i;
const USE_ANOTHER = "Copy it for bash, or save a HAR.";
const FOR_BASH = "The command is written for bash, since cmd cannot spell every byte.";
const NOT_UTF8 = "What is not UTF-8 in the command's other arguments becomes U+FFFD.";

interface Request {
  data: Word;
  lengthHeader: Word | undefined;
}

export const peelCurl: Peel = (bytes, options) => {
  if (!OPENING.test(readAnyText(bytes.subarray(0, LONGEST_OPENING)).text)) return undefined;
  const { text, save, isLossy } = readAnyText(bytes);
  const isForCmd = FOR_CMD.test(text.trimStart().slice(0, 1 << 13));
  checkRoom(text, /[\s;&|'"\\^]/g, WORD_COST, options);
  const withoutPrompt = text.replace(OPENING, (prompt) => " ".repeat(prompt.length));
  const commands = isForCmd ? cmdCommands(withoutPrompt) : bashCommands(withoutPrompt);
  const requests = commands.flatMap((command) => requestOf(command) ?? []);
  if (requests.length === 0) throw damaged("The curl command sends no body. The browser may have left it out.");
  const request = requests.find(({ data }) => /^(\0|<\?xml|<amfx)/.test(data.text)) ?? requests[0];
  const { data, lengthHeader } = request;
  if (isForCmd && data.text.startsWith("   ")) {
    throw damaged(`The browser put spaces for the binary bytes when it copied the request for cmd. ${USE_ANOTHER}`);
  }

  // To the shell each \xNN is a byte. Firefox can mean a character by it, and then the length does not fit.
  const isSpelledInBytes = /^\$'(?!.*\\u)[ -~]*'$/.test(text.slice(data.start, data.end));
  const stated = lengthHeader && Number(CONTENT_LENGTH.exec(lengthHeader.text)?.[2]);
  const length = stated ?? (isSpelledInBytes ? data.text.length : undefined);
  const body = recoverBytes(data.text, length, options);
  if (!body) throw damaged(`The body of the curl command ${BYTES_WERE_LOST}`);

  const doubts = [
    body.doubt,
    isForCmd && `A request that is copied for cmd can lose carriage returns and all that is not ASCII. ${USE_ANOTHER}`,
    requests.length > 1 &&
      `Of ${requests.length} curl commands with a body, only number ${requests.indexOf(request) + 1} is read.`,
  ];
  for (const message of doubts) if (message) options.warn({ code: "GUESSED", message });
  return {
    name: "a curl command",
    content: body.bytes,
    caveat: [isForCmd && FOR_BASH, isLossy() && NOT_UTF8].filter(Boolean).join(" ") || undefined,
    wrap(edited) {
      const changes = new Map([[data, quotedBytes(edited)]]);
      if (lengthHeader)
        changes.set(lengthHeader, `'${lengthHeader.text.replace(CONTENT_LENGTH, "$1")}${edited.length}'`);
      return save(isForCmd ? respelled(commands, changes) : spliced(text, changes));
    },
  };
};

function requestOf(command: Command): Request | undefined {
  const valuesOf = (flag: RegExp): Word[] => command.filter((_, at) => flag.test(command[at - 1]?.text ?? ""));
  const [data, second] = valuesOf(DATA_FLAG);
  if (!data?.text) return undefined;
  if (second) throw damaged("The curl command has more than one --data argument.");
  if (data.isExpanded) throw damaged("The body of the curl command comes from a variable or another command.");
  if (data.text.startsWith("@") && !valuesOf(/^--data-raw$/).includes(data)) {
    throw damaged(`The curl command takes its body from ${data.text.slice(1, 200)}. Open that file instead.`);
  }
  return { data, lengthHeader: valuesOf(/^(-H|--header)$/).find(({ text }) => CONTENT_LENGTH.test(text)) };
}

function quotedBytes(bytes: Uint8Array): string {
  const escaped = (unit: string): string => `\\x${unit.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `$'${latin1Text(bytes).replace(/[^ -~]|[\\'!]/g, escaped)}'`;
}

function spliced(text: string, changes: Map<Word, string>): string {
  const fromLast = [...changes].sort(([a], [b]) => b.start - a.start);
  return fromLast.reduce((all, [{ start, end }, spelled]) => all.slice(0, start) + spelled + all.slice(end), text);
}

/** Writes commands for bash. Each word but a program's name or a flag is quoted, as browsers do. */
function respelled(commands: Command[], changes: Map<Word, string>): string {
  const quoted = ({ text }: Word, at: number): string =>
    (at === 0 ? /^[\w.-]+$/ : /^-[\w-]+$/).test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  const lines = commands.map((command) => command.map((word, at) => changes.get(word) ?? quoted(word, at)).join(" "));
  return `${lines.join(" ;\n")}\n`;
}
