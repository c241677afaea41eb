// Which messages of a destination a subscription wants. The broker keeps that as a topic, which is opaque to it.
import { RemotingFault } from "../errors.ts";
import { shown } from "../gateway/faults.ts";
import { labelIn } from "../gateway/incoming.ts";
import { checkPositive } from "../wire/limits.ts";
import type { Fields } from "../wire/messages.ts";
import { Cache } from "./cache.ts";
import { Subject } from "./selector/conditions.ts";
import { parseSelector, type Selector } from "./selector/parser.ts";

/** A destination for publish and subscribe. */
export interface DestinationOptions {
  /** Allow subtopics. Default false. */
  subtopics?: boolean;
  /** What stands between a subtopic's tokens. Default `.`. */
  separator?: string;
  /** How many milliseconds a message may wait, unless it names a time of its own. Default: no limit. */
  timeToLive?: number;
}

/** Each is empty if there is none. */
export interface Filter {
  subtopic: string;
  selector: string;
}

const WILDCARD = "*";
const CACHED_TOPIC_CHARACTERS = 500_000;

export class Destination {
  readonly name: string;
  readonly timeToLive: number;
  readonly #hasSubtopics: boolean;
  readonly #separator: string;
  readonly #filters = new Cache<{ tokens: string[]; selector: Selector }>(
    CACHED_TOPIC_CHARACTERS,
    (_, topic) => topic.length,
  );

  constructor(name: string, options: DestinationOptions) {
    if (typeof options !== "object" || options === null) {
      throw new TypeError(`The destination "${name}" must be an object of options, such as {}.`);
    }
    const { subtopics = false, separator = ".", timeToLive = Infinity } = options;
    if (!labelIn(separator) || separator.includes(WILDCARD)) {
      throw new RangeError(`The separator of "${name}" must be a sign other than ${WILDCARD}.`);
    }
    this.name = name;
    this.timeToLive = checkPositive("timeToLive", timeToLive);
    this.#hasSubtopics = subtopics;
    this.#separator = separator;
  }

  /** @throws RemotingFault unless `value` is a subtopic of this destination, or stands for none. */
  subtopicIn(value: unknown): string {
    if (value === undefined || value === null || value === "") return "";
    if (!this.#hasSubtopics) throw new RemotingFault(`The destination ${shown(this.name)} does not allow subtopics.`);
    const subtopic = labelIn(value);
    if (subtopic === undefined) throw new RemotingFault("A subtopic is one line of at most 256 characters.");
    const isWhole = (token: string): boolean => token === WILDCARD || (token !== "" && !token.includes(WILDCARD));
    if (subtopic.split(this.#separator).every(isWhole)) return subtopic;
    throw new RemotingFault(`The subtopic ${shown(subtopic)} has an empty token, or a wildcard inside one.`);
  }

  /** As {@link Destination.subtopicIn}, for a message. */
  publishedSubtopicIn(value: unknown): string {
    const subtopic = this.subtopicIn(value);
    if (!subtopic.includes(WILDCARD)) return subtopic;
    throw new RemotingFault(`A message cannot be published to the wildcard ${shown(subtopic)}.`);
  }

  /** @throws RemotingFault if the selector is not valid. */
  topicFor({ subtopic, selector }: Filter): string {
    parseSelector(selector);
    return `${this.#group(subtopic.includes(WILDCARD) ? WILDCARD : subtopic)}\t${JSON.stringify([subtopic, selector])}`;
  }

  /** The groups whose topics may want a message of this subtopic. */
  groupsFor(subtopic: string): string[] {
    return subtopic ? [this.#group(subtopic), this.#group(WILDCARD)] : [this.#group("")];
  }

  /** Tells whether a topic of those groups wants a message. */
  testFor(subtopic: string, headers: Fields): (topic: string) => boolean {
    const tokens = subtopic.split(this.#separator);
    const subject = new Subject(headers);
    return (topic) => {
      const filter = this.#filters.get(topic, () => {
        const [pattern, selector]: string[] = JSON.parse(topic.slice(topic.indexOf("\t")));
        return { tokens: pattern.split(this.#separator), selector: parseSelector(selector) };
      });
      return fits(tokens, filter.tokens) && filter.selector(subject);
    };
  }

  #group(subtopic: string): string {
    return JSON.stringify([this.name, subtopic]);
  }
}

/** A wildcard stands for one token, or at the end for one or more. */
function fits(tokens: string[], pattern: string[]): boolean {
  const fitsLength = pattern.at(-1) === WILDCARD ? tokens.length >= pattern.length : tokens.length === pattern.length;
  return fitsLength && pattern.every((token, index) => token === WILDCARD || token === tokens[index]);
}
