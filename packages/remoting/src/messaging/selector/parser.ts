// JMS message selectors, by recursive descent. The result is a tree of our own functions: no text becomes code.
import { RemotingFault } from "../../errors.ts";
import {
  calculate,
  compare,
  connect,
  type Expression,
  isIn,
  isLike,
  not,
  ORDERINGS,
  type Subject,
} from "./conditions.ts";
import { type LikePattern, parseLike } from "./like.ts";
import { invalidSelector, type Token, tokenize } from "./tokens.ts";

export interface Selector {
  (subject: Subject): boolean;
  /** True if its work grows with a header's length: it has a LIKE, or compares one header with another. */
  isCostly: boolean;
}

type Type = "boolean" | "number" | "string";

interface Term {
  /** A header may turn out to be of any type. */
  type: Type | "header";
  at: number;
  evaluate: Expression;
}

const LONGEST_SELECTOR = 4096;
const DEEPEST_NESTING = 100;
const TYPE_NAMES = { boolean: "a condition", number: "a number", string: "a string" };

/** @throws RemotingFault, which names the place, if `text` is not a selector. A blank one selects everything. */
export function parseSelector(text: string): Selector {
  if (text.length > LONGEST_SELECTOR) throw new RemotingFault(`A selector has at most ${LONGEST_SELECTOR} characters.`);
  const tokens = tokenize(text);
  if (tokens[0].kind === "end") return Object.assign(() => true, { isCostly: false });
  const parser = new Parser(tokens);
  const condition = parser.whole();
  return Object.assign((subject: Subject) => condition(subject) === true, { isCostly: parser.isCostly });
}

function asType(type: Type, term: Term): Expression {
  if (term.type === type || term.type === "header") return term.evaluate;
  throw invalidSelector(`${TYPE_NAMES[type]} is expected`, term.at);
}

/** Each method reads one level of precedence, the loosest first. */
class Parser {
  isCostly = false;
  readonly #tokens: Token[];
  #index = 0;
  #depth = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  whole(): Expression {
    const term = this.#disjunction();
    if (this.#next.kind !== "end") throw this.#expected("an operator or the end");
    return asType("boolean", term);
  }

  #disjunction(): Term {
    return this.#connected("OR", () => this.#connected("AND", () => this.#negation()));
  }

  #connected(word: "AND" | "OR", readOperand: () => Term): Term {
    const terms = [readOperand()];
    while (this.#accept(word)) terms.push(readOperand());
    if (terms.length === 1) return terms[0];
    const operands = terms.map((term) => asType("boolean", term));
    return { type: "boolean", at: terms[0].at, evaluate: connect(word, operands) };
  }

  #negation(): Term {
    const { at } = this.#next;
    if (!this.#accept("NOT")) return this.#predicate();
    const operand = this.#nested(() => this.#negation());
    return { type: "boolean", at, evaluate: not(asType("boolean", operand)) };
  }

  #predicate(): Term {
    const left = this.#sum();
    const evaluate = this.#comparison(left) ?? this.#nullTest(left) ?? this.#negatable(left);
    return evaluate ? { type: "boolean", at: left.at, evaluate } : left;
  }

  #comparison(left: Term): Expression | undefined {
    const sign = this.#accept("=", "<>", "<", "<=", ">", ">=");
    if (!sign) return undefined;
    const right = this.#sum();
    if (sign in ORDERINGS) return compare(sign, asType("number", left), asType("number", right));
    this.isCostly ||= left.type === "header" && right.type === "header";
    return compare(sign, left.evaluate, right.evaluate);
  }

  #nullTest({ evaluate }: Term): Expression | undefined {
    if (!this.#accept("IS")) return undefined;
    const wantsNull = !this.#accept("NOT");
    this.#require("NULL");
    return (subject) => (evaluate(subject) === null) === wantsNull;
  }

  #negatable(left: Term): Expression | undefined {
    const isNegated = this.#accept("NOT") !== undefined;
    if (this.#accept("BETWEEN")) return this.#between(asType("number", left), isNegated);
    let test: Expression | undefined;
    if (this.#accept("IN")) test = isIn(asType("string", left), this.#choices());
    else if (this.#accept("LIKE")) test = isLike(asType("string", left), this.#pattern());
    else if (isNegated) throw this.#expected("BETWEEN, IN or LIKE");
    return test && isNegated ? not(test) : test;
  }

  #between(operand: Expression, isNegated: boolean): Expression {
    const low = asType("number", this.#sum());
    this.#require("AND");
    const high = asType("number", this.#sum());
    if (isNegated) return connect("OR", [compare("<", operand, low), compare(">", operand, high)]);
    return connect("AND", [compare(">=", operand, low), compare("<=", operand, high)]);
  }

  #choices(): Set<string> {
    this.#require("(");
    const choices = new Set([this.#string()]);
    while (this.#accept(",")) choices.add(this.#string());
    this.#require(")");
    return choices;
  }

  #pattern(): LikePattern {
    const { at } = this.#next;
    const text = this.#string();
    const escapeCharacter = this.#accept("ESCAPE") && this.#string();
    if (escapeCharacter !== undefined && [...escapeCharacter].length !== 1) {
      throw invalidSelector("ESCAPE needs one character for the pattern", at);
    }
    const pattern = parseLike(text, escapeCharacter);
    if (!pattern) throw invalidSelector("the escape character ends the pattern", at);
    this.isCostly = true;
    return pattern;
  }

  #sum(): Term {
    return this.#chain(["+", "-"], () => this.#chain(["*", "/"], () => this.#signed()));
  }

  #chain(signs: string[], readOperand: () => Term): Term {
    let term = readOperand();
    for (let sign = this.#accept(...signs); sign; sign = this.#accept(...signs)) {
      const evaluate = calculate(sign, asType("number", term), asType("number", readOperand()));
      term = { type: "number", at: term.at, evaluate };
    }
    return term;
  }

  #signed(): Term {
    const { at } = this.#next;
    const sign = this.#accept("+", "-");
    if (!sign) return this.#primary();
    const operand = this.#nested(() => this.#signed());
    return { type: "number", at, evaluate: calculate(sign, () => 0, asType("number", operand)) };
  }

  #primary(): Term {
    if (this.#accept("(")) {
      const term = this.#nested(() => this.#disjunction());
      this.#require(")");
      return term;
    }
    const { kind, value, at } = this.#next;
    if (kind !== "name" && kind !== "literal") throw this.#expected("a header's name or a value");
    this.#index++;
    if (kind === "name") return { type: "header", at, evaluate: (subject) => subject.header(value) };
    return { type: typeof value as Type, at, evaluate: () => value };
  }

  #string(): string {
    const { kind, value } = this.#next;
    if (kind !== "literal" || typeof value !== "string") throw this.#expected("a string");
    this.#index++;
    return value;
  }

  #nested(read: () => Term): Term {
    if (++this.#depth > DEEPEST_NESTING) throw invalidSelector(`it nests over ${DEEPEST_NESTING} deep`, this.#next.at);
    const term = read();
    this.#depth--;
    return term;
  }

  get #next(): Token {
    return this.#tokens[this.#index];
  }

  /** Moves past the next token, and gives it, if it is one of `symbols`. */
  #accept(...symbols: string[]): string | undefined {
    const { kind, value } = this.#next;
    if (kind !== "symbol" || !symbols.includes(value)) return undefined;
    this.#index++;
    return value;
  }

  #require(symbol: string): void {
    if (!this.#accept(symbol)) throw this.#expected(symbol);
  }

  #expected(what: string): RemotingFault {
    return invalidSelector(`${what} is expected`, this.#next.at);
  }
}
