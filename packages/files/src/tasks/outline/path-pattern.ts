// Paths with wildcards, which say what a comparison leaves out.

import { type PathStep, parsePath } from "@amfkit/amf/document";

/** Stands for `*` once the pattern is parsed, so that a star in a quoted name stays an ordinary character. */
const WILD = "\uffff";
const QUOTED_OR_WILD = /(\[(?:"(?:[^"\\]|\\.)*"|'[^']*')\])|(\.?\[\*\])|\*/g;

/** `*` is any run of characters in one name, `[*]` is any one step, and `**` is any number of steps. */
export class PathPattern {
  readonly text: string;
  readonly #steps: (RegExp | "any steps")[];

  /** @throws AmfError `INVALID_PATH`. */
  constructor(text: string) {
    this.text = text;
    const spelled = (wild: string): string =>
      text.replace(QUOTED_OR_WILD, (_, quoted, index) => quoted ?? (index ? `['${wild}']` : wild));
    // Validate the pattern with its stars first, so that an error message shows what the user typed.
    parsePath(spelled("*"));
    this.#steps = parsePath(spelled(WILD)).map((step) => {
      if (step === WILD + WILD) return "any steps";
      const pieces = `${step}`.split(WILD).map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
      return new RegExp(`^${pieces.join(".*")}$`, "s");
    });
  }

  /** True if the pattern names `path`, or a value that `path` lies in. */
  covers(path: readonly PathStep[]): boolean {
    // The lengths of the prefixes of `path` that match the pattern's steps so far.
    let lengths = [0];
    for (const step of this.#steps) {
      const [shortest] = lengths;
      if (step === "any steps") lengths = Array.from({ length: path.length + 1 - shortest }, (_, at) => shortest + at);
      else lengths = lengths.filter((at) => at < path.length && step.test(`${path[at]}`)).map((at) => at + 1);
      if (lengths.length === 0) return false;
    }
    return true;
  }
}
