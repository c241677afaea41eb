// What a selector's operators mean. A missing header is null, which stands for "unknown" in SQL's three-valued logic.
import type { Fields } from "../../wire/messages.ts";
import { CHARACTERS_COMPARED_PER_STEP, type LikePattern } from "./like.ts";

export type Expression = (subject: Subject) => unknown;

/** The headers of one message, and the work that one client's selectors may still spend on them. */
export class Subject {
  readonly #headers: Fields;
  #stepsLeft: number;

  constructor(headers: Fields, steps = Infinity) {
    this.#headers = headers;
    this.#stepsLeft = steps;
  }

  /** True once the work limit was exceeded. A selector's result is then meaningless. */
  get isExhausted(): boolean {
    return this.#stepsLeft < 0;
  }

  header(name: string): unknown {
    return Object.hasOwn(this.#headers, name) ? (this.#headers[name] ?? null) : null;
  }

  /** Counts `steps` against the work limit, and returns false if they exceed it. */
  spend(steps: number): boolean {
    this.#stepsLeft -= steps;
    return !this.isExhausted;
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
    const length = typeof a === "string" ? Math.min(a.length, (b as string).length) : 0;
    return subject.spend(length / CHARACTERS_COMPARED_PER_STEP) && (a === b) === (sign === "=");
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
    return subject.spend(pattern.stepsFor(value)) && pattern.matches(value);
  };
}
