// What a selector's operators mean. A missing header is null, which stands for "unknown" in SQL's three-valued logic.
import { RemotingFault } from "../../errors.ts";
import type { Fields } from "../../wire/messages.ts";
import type { LikePattern } from "./like.ts";

export type Expression = (subject: Subject) => unknown;

/** A fraction of a second. Ten thousand different LIKEs on a header of 200 characters take half of it. */
const MOST_STEPS = 4_000_000;
/** Comparing text is that much faster than matching it. */
const CHARACTERS_COMPARED_PER_STEP = 256;

/** The headers of one message, and the work that all selectors together may still spend on them. */
export class Subject {
  readonly #headers: Fields;
  #stepsLeft = MOST_STEPS;

  constructor(headers: Fields) {
    this.#headers = headers;
  }

  header(name: string): unknown {
    return Object.hasOwn(this.#headers, name) ? (this.#headers[name] ?? null) : null;
  }

  spend(steps: number): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft >= 0) return;
    throw new RemotingFault(
      "The message was not published: its headers are too long for the selectors that test them.",
    );
  }
}

type Operator<Result> = (left: number, right: number) => Result;

export const ARITHMETIC: Readonly<Record<string, Operator<number | null>>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0 ? null : left / right),
};

export const ORDERINGS: Readonly<Record<string, Operator<boolean>>> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

export function not(operand: Expression): Expression {
  return (subject) => {
    const value = operand(subject);
    return typeof value === "boolean" ? !value : null;
  };
}

/** One true operand decides an OR, and one false operand an AND. */
export function connect(word: "AND" | "OR", operands: Expression[]): Expression {
  const decisive = word === "OR";
  return (subject) => {
    let result: boolean | null = !decisive;
    for (const operand of operands) {
      const value = operand(subject);
      if (value === decisive) return decisive;
      if (value !== !decisive) result = null;
    }
    return result;
  };
}

export function calculate(sign: string, left: Expression, right: Expression): Expression {
  const operator = ARITHMETIC[sign];
  return (subject) => {
    const [a, b] = [left(subject), right(subject)];
    return typeof a === "number" && typeof b === "number" ? operator(a, b) : null;
  };
}

/** Values of unlike types compare as false, with `<>` too. Only numbers have an order. */
export function compare(sign: string, left: Expression, right: Expression): Expression {
  const ordering = ORDERINGS[sign];
  return (subject) => {
    const [a, b] = [left(subject), right(subject)];
    if (a === null || b === null) return null;
    if (typeof a !== typeof b || typeof a === "object") return false;
    if (ordering) return typeof a === "number" && ordering(a, b as number);
    if (typeof a === "string") subject.spend(Math.min(a.length, (b as string).length) / CHARACTERS_COMPARED_PER_STEP);
    return (a === b) === (sign === "=");
  };
}

export function isIn(operand: Expression, choices: ReadonlySet<unknown>): Expression {
  return (subject) => {
    const value = operand(subject);
    return value === null ? null : choices.has(value);
  };
}

export function isLike(operand: Expression, pattern: LikePattern): Expression {
  return (subject) => {
    const value = operand(subject);
    if (typeof value !== "string") return value === null ? null : false;
    subject.spend(value.length);
    return pattern.matches(value);
  };
}
