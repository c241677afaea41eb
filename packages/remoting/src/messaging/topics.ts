// A topic is what one subscription wants of one destination, as text. A broker keeps topics by group and does not
// read the rest. Publishing asks the broker for the topics of a message's groups, and tests each here.
import type { Fields } from "../wire/messages.ts";
import type { Selection } from "./broker.ts";
import { Subject } from "./selector/conditions.ts";
import { parseSelector, type Selector } from "./selector/parser.ts";

/** A subtopic and a selector. Either is empty if the subscription has none. */
export interface Filter {
  subtopic: string;
  selector: string;
}

interface Parsed {
  subtopic: string;
  selector: Selector;
  /** The client that a costly selector's work is charged to. */
  payer: string | undefined;
  size: number;
  usedAt: number;
}

export const WILDCARD = "*";

/**
 * The most steps that one message may cost in all selectors together, and in one client's. The total takes a fraction
 * of a second.
 */
const MOST_STEPS = 4_000_000;
const MOST_STEPS_FOR_A_CLIENT = 250_000;
/** The start of a client's key is random enough to tell it from the others. */
const PAYER_LENGTH = 18;
/** Room for the default limit of 50,000 subscriptions with selectors of ordinary length. */
const CACHED_CHARACTERS = 3_000_000;
const CHARACTERS_PER_TOPIC = 16;
const STALE_AFTER = 60_000;

/** @throws RemotingFault if the selector is not valid. */
export function topicFor(destination: string, { subtopic, selector }: Filter, client: string): string {
  const payer = parseSelector(selector).isCostly ? [client.slice(0, PAYER_LENGTH)] : [];
  const group = groupOf(destination, subtopic.includes(WILDCARD) ? WILDCARD : subtopic);
  return `${group}\t${JSON.stringify([subtopic, selector, ...payer])}`;
}

/** The groups whose topics may want a message with these subtopics. */
export function groupsFor(destination: string, subtopics: string[]): string[] {
  return (subtopics.length > 0 ? [...subtopics, WILDCARD] : [""]).map((each) => groupOf(destination, each));
}

function groupOf(destination: string, subtopic: string): string {
  return JSON.stringify([destination, subtopic]);
}

/** Tests topics against messages, and keeps them parsed. */
export class TopicMatcher {
  readonly #parsed = new Map<string, Parsed>();
  #room = CACHED_CHARACTERS;
  #sweptAt = 0;

  /** `topics` are those of the message's groups, and `separator` stands between a subtopic's tokens. */
  select(topics: string[], subtopics: string[], separator: string, headers: Fields): Selection {
    const now = Date.now();
    const tokenLists = subtopics.map((subtopic) => subtopic.split(separator));
    const parsed = topics.map((topic) => this.#parse(topic, now));
    const payers = new Set(parsed.map(({ payer }) => payer));
    const share = Math.min(MOST_STEPS_FOR_A_CLIENT, MOST_STEPS / payers.size);
    const subjects = new Map([...payers].map((payer) => [payer, new Subject(headers, payer ? share : Infinity)]));
    const selection: Selection = { accepted: [], undecided: [] };
    for (const [index, { subtopic, selector, payer }] of parsed.entries()) {
      // A subtopic without a wildcard is the name of its group, so it fits already.
      const pattern = subtopic.includes(WILDCARD) && subtopic.split(separator);
      if (pattern && !tokenLists.some((tokens) => fits(tokens, pattern))) continue;
      const subject = subjects.get(payer) as Subject;
      const isAccepted = selector(subject);
      if (subject.isExhausted) selection.undecided.push(topics[index]);
      else if (isAccepted) selection.accepted.push(topics[index]);
    }
    return selection;
  }

  /**
   * Each message visits the topics in the same order, so evicting the oldest would miss every time once they do not
   * all fit. A full cache therefore keeps what it has, and makes room only by dropping topics that are no longer used.
   */
  #parse(topic: string, now: number): Parsed {
    let parsed = this.#parsed.get(topic);
    if (!parsed) {
      const [subtopic, selector, payer]: string[] = JSON.parse(topic.slice(topic.indexOf("\t")));
      const size = subtopic.length + selector.length + CHARACTERS_PER_TOPIC;
      parsed = { subtopic, selector: parseSelector(selector), payer, size, usedAt: now };
      if (now >= this.#sweptAt + STALE_AFTER) this.#sweep(now);
      if (size <= this.#room) {
        this.#room -= size;
        this.#parsed.set(topic, parsed);
      }
    }
    parsed.usedAt = now;
    return parsed;
  }

  #sweep(now: number): void {
    this.#sweptAt = now;
    for (const [topic, { size, usedAt }] of this.#parsed) {
      if (now < usedAt + STALE_AFTER) continue;
      this.#parsed.delete(topic);
      this.#room += size;
    }
  }
}

/** A wildcard stands for one token, or at the end for one or more. */
function fits(tokens: string[], pattern: string[]): boolean {
  const fitsLength = pattern.at(-1) === WILDCARD ? tokens.length >= pattern.length : tokens.length === pattern.length;
  return fitsLength && pattern.every((token, index) => token === WILDCARD || token === tokens[index]);
}
