// The command's surface is what its help shows: subcommands, arguments, flags and their choices.
import type { Checkout } from "../checkout.ts";

interface Flag {
  takes: "nothing" | "a value" | "an optional value";
  description: string;
}

/** Whether a row of a section starts here. Its description may go on in lines that are indented further. */
const ROW_START = /\n(?= {2}\S)/;

/** One command's `--help`. */
class Help {
  /** `amfkit db wrap` */
  readonly name: string;
  /** Such as `<file>` and `[json...]`. */
  readonly operands: string[];
  readonly subcommands: string[];
  readonly flags = new Map<string, Flag>();

  constructor(text: string) {
    const usage = (/^Usage: (.*)/.exec(text)?.[1] ?? "").split(" ");
    const isOperand = (word: string): boolean => /^[<[]/.test(word);
    this.name = usage
      .filter((word) => !isOperand(word))
      .map((word) => word.split("|")[0])
      .join(" ");
    this.operands = usage.filter((word) => isOperand(word) && word !== "[options]" && word !== "[command]");
    this.subcommands = rowsOf(text, "Commands").flatMap(({ term }) => term.split(" ")[0].split("|"));
    for (const { term, description } of rowsOf(text, "Options")) {
      const takes = term.includes("<") ? "a value" : term.includes("[") ? "an optional value" : "nothing";
      for (const name of term.split(/ [<[]/)[0].split(", ")) this.flags.set(name, { takes, description });
    }
  }
}

function rowsOf(text: string, heading: string): { term: string; description: string }[] {
  const sections = text.matchAll(new RegExp(`^[\\w ]*${heading}:((?:\\n +.*)+)`, "gim"));
  return [...sections]
    .flatMap(([, rows]) => rows.split(ROW_START).slice(1))
    .map((row) => {
      const [term, ...rest] = row.trim().split(/\s{2,}/);
      return { term, description: rest.join(" ") };
    });
}

/** The help of a command and of all below it, one after another. */
export function allHelpOf(checkout: Checkout, words: string[] = []): string {
  const text = String(checkout.amfkit([...words, "--help"]));
  const below = new Help(text).subcommands.filter((name) => name !== "help");
  return [text, ...below.map((name) => allHelpOf(checkout, [...words, name]))].join("\n");
}

/** What the `released` help shows and the `current` one does not. Both come from `allHelpOf`. */
export function lostFromHelp(released: string, current: string): string[] {
  const parse = (text: string): Help[] => text.split(/^(?=Usage: )/m).map((each) => new Help(each));
  const commands = new Map(parse(current).map((help) => [help.name, help]));
  return parse(released).flatMap((old) => {
    const now = commands.get(old.name);
    if (!now) return [old.name];
    return [...lostOperands(old, now), ...lostFlags(old, now)].map((loss) => `${old.name} ${loss}`);
  });
}

function lostOperands(old: Help, now: Help): string[] {
  const repeats = (operand: string): boolean => operand.includes("...");
  const required = ({ operands }: Help): number => operands.filter((operand) => operand.startsWith("<")).length;
  const lost = old.operands.filter((operand, at) => {
    return !now.operands.some(repeats) && (at >= now.operands.length || repeats(operand));
  });
  return required(now) > required(old) ? [...lost, `with ${required(old)} arguments`] : lost;
}

function lostFlags(old: Help, now: Help): string[] {
  return [...old.flags].flatMap(([name, { takes, description }]) => {
    const flag = now.flags.get(name);
    if (!flag) return [name];
    if (flag.takes !== takes && flag.takes !== "an optional value") return [`${name} with ${takes}`];
    // A flag that now takes more than a list can hold still names the old choices in its description.
    const offered = choicesIn(flag.description) ?? flag.description.split(/[^\w-]+/);
    return (choicesIn(description) ?? []).filter((each) => !offered.includes(each)).map((each) => `${name} ${each}`);
  });
}

function choicesIn(description: string): string[] | undefined {
  const list = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(description)?.[1];
  return list?.match(/"[^"]*"/g)?.map((quoted) => quoted.slice(1, -1));
}
