// Keeps names from the input from becoming code. A name is written either as a string literal, or reduced to identifier
// characters.
import { jsonString } from "../../text/safe-text.ts";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const LONGEST_NAME = 80;
/** Global names that a generated type must not shadow. The generated module itself uses the last few. */
const GLOBALS = `Array Boolean Error Function Infinity NaN Number Object Promise Record Set String Symbol
  Date Float64Array Int32Array Map Uint32Array Uint8Array`.split(/\s+/);

/** A string literal that can neither end a comment nor be taken for a tag in one. */
export function inComment(text: string): string {
  return jsonString(text).replaceAll("*/", "*\\/").replaceAll("@", "\\u0040");
}

/** A bare `new` would start a constructor's signature. */
export function memberName(name: string): string {
  return IDENTIFIER.test(name) && name !== "new" ? name : jsonString(name);
}

/** Hands out each name of a type once. */
export class TypeNames {
  readonly #taken: Set<string>;
  readonly #serials = new Map<string, number>();

  constructor(reserved: string[]) {
    this.#taken = new Set([...GLOBALS, ...reserved]);
  }

  /** Reserves and returns the first of `wishes` that is free. If none is, it appends a number to the first. */
  take(...wishes: string[]): string {
    const names = wishes.map(pascalCase);
    let name = names.find((each) => !this.#taken.has(each));
    while (name === undefined || this.#taken.has(name)) {
      const serial = (this.#serials.get(names[0]) ?? 1) + 1;
      this.#serials.set(names[0], serial);
      name = names[0] + serial;
    }
    this.#taken.add(name);
    return name;
  }
}

/** Returns the candidate names for a qualified class name: `Item`, then `shop Item`, then `com shop Item`. */
export function wishesFor(qualifiedName: string): string[] {
  const parts = qualifiedName.split(/[.:/\\]+/);
  return [1, 2, 3].map((count) => parts.slice(-count).join(" "));
}

/**
 * Converts text to a PascalCase identifier. The result is never a keyword, because keywords start with a lower-case
 * letter.
 */
function pascalCase(text: string): string {
  const words = text.slice(0, LONGEST_NAME).normalize("NFKD").replace(/\p{M}/gu, "").match(/\w+/g) ?? [];
  const name = words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  return /^[A-Z_]/.test(name) ? name : `Type${name}`;
}
