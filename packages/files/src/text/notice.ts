// Rewrites the libraries' advice for the apps. The libraries name options and functions, but the command has flags and
// the inspector has menus.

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

/** Converts a notice to an Error, for when a returned problem turns out to be fatal. */
export function errorOf(notice: Notice): Error {
  return Object.assign(new Error(notice.message), notice);
}

/**
 * Returns the message with the option's name replaced by the result of `name`. `isFirst` is true at the start of a
 * sentence.
 */
export function withOptionNamed({ message, option }: Notice, name: (isFirst: boolean) => string): string {
  // Only limits are matched by their bare name, because a word such as "format" can occur in any message.
  const spellings = [`the ${option} option`, `The ${option} option`, ...(option?.startsWith("max") ? [option] : [])];
  const index = option === undefined ? -1 : spellings.findIndex((spelling) => message.includes(spelling));
  return index < 0 ? message : withLast(message, spellings[index], name(index === 1));
}

/** The message, with `advice` in place of the library's. */
export function withAdvice(notice: Notice, advice: string): string {
  return notice.advice ? withLast(notice.message, notice.advice, advice) : notice.message;
}

/**
 * Replaces the last occurrence of `old`. Advice comes last in a message, and text from a file may contain the same
 * words earlier.
 */
function withLast(text: string, old: string, replacement: string): string {
  const at = text.lastIndexOf(old);
  return at < 0 ? text : text.slice(0, at) + replacement + text.slice(at + old.length);
}
