// The libraries' advice names their options and functions. A user of the command has flags, and one of the page menus.

/** An error or a warning, with the fields that say what its message is about. */
export interface Notice {
  message: string;
  code?: string;
  /** The option that the message names. */
  option?: string;
  /** The sentence of the message that says what to do. */
  advice?: string;
  /** The class that has to be registered. */
  className?: string;
}

/** What an error says. The fields may come from its cause, whose message it then repeats. */
export function noticeOf(error: unknown): Notice {
  if (typeof error !== "object" || error === null) return { message: String(error) };
  const { message, code, cause, option, advice, className } = error as Notice & { cause?: unknown };
  const about = (option ?? className) === undefined && cause ? noticeOf(cause) : { option, advice, className };
  return { ...about, message: String(message), code: typeof code === "string" ? code : undefined };
}

/** The error for a notice that was returned, and turns out to end the work. */
export function errorOf(notice: Notice): Error {
  return Object.assign(new Error(notice.message), notice);
}

/** The message, with `name` for its option. `name` gets true if it starts a sentence. */
export function withOptionNamed({ message, option }: Notice, name: (isFirst: boolean) => string): string {
  // Only a limit is named bare. The word "format" can be in any message.
  const spellings = [`the ${option} option`, `The ${option} option`, ...(option?.startsWith("max") ? [option] : [])];
  const index = option === undefined ? -1 : spellings.findIndex((spelling) => message.includes(spelling));
  return index < 0 ? message : withLast(message, spellings[index], name(index === 1));
}

/** The message, with `advice` in place of the library's. */
export function withAdvice(notice: Notice, advice: string): string {
  return notice.advice ? withLast(notice.message, notice.advice, advice) : notice.message;
}

/** Advice comes last in a message, after any text from a file. */
function withLast(text: string, old: string, replacement: string): string {
  const at = text.lastIndexOf(old);
  return at < 0 ? text : text.slice(0, at) + replacement + text.slice(at + old.length);
}
