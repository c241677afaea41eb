// A destination's options, and the subtopics and selectors that a message may name for it.
import { RemotingFault } from "../errors.ts";
import { shown } from "../gateway/faults.ts";
import { labelIn } from "../gateway/incoming.ts";
import { checkPositive } from "../wire/limits.ts";
import { stringIn, TOPIC_SEPARATOR } from "../wire/messages.ts";
import { type Filter, WILDCARD } from "./topics.ts";

/** A destination for publish and subscribe. */
export interface DestinationOptions {
  /** Allow subtopics. Default false. */
  subtopics?: boolean;
  /** What stands between a subtopic's tokens. Default `.`. */
  separator?: string;
  /** How many milliseconds a message may wait, unless it names a time of its own. Default: no limit. */
  timeToLive?: number;
}

const MOST_TOPICS_IN_A_MESSAGE = 1000;
/** What MultiTopicConsumer puts after a selector. No valid selector ends in this way. */
const MAX_FREQUENCY = /_;_\d+$/;

export class Destination {
  readonly name: string;
  readonly timeToLive: number;
  readonly separator: string;
  readonly #hasSubtopics: boolean;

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
    this.separator = separator;
    this.#hasSubtopics = subtopics;
  }

  /** The subtopics in a message's `DSSubtopic` header: none, one, or a MultiTopicProducer's list. */
  publishedSubtopicsIn(header: unknown): string[] {
    const values = Array.isArray(header) ? header : [header];
    if (values.length > MOST_TOPICS_IN_A_MESSAGE) {
      throw new RemotingFault(`A message has at most ${MOST_TOPICS_IN_A_MESSAGE} subtopics.`);
    }
    const subtopics = [...new Set(Array.from(values, (value) => this.#subtopicIn(value)))].filter(Boolean);
    const wildcard = subtopics.find((subtopic) => subtopic.includes(WILDCARD));
    if (wildcard) throw new RemotingFault(`A message cannot be published to the wildcard ${shown(wildcard)}.`);
    return subtopics;
  }

  /** The filter in a Consumer's `DSSubtopic` and `DSSelector` headers. */
  filterIn(subtopic: unknown, selector: unknown): Filter {
    const text = stringIn(selector ?? "");
    if (text === undefined) throw new RemotingFault("A selector must be a string.");
    return { subtopic: this.#subtopicIn(subtopic), selector: text };
  }

  /** The filters in a MultiTopicConsumer's `DSAddSub` or `DSRemSub` header. */
  filtersIn(header: unknown): Filter[] {
    const items = header ?? [];
    if (!Array.isArray(items) || items.length > MOST_TOPICS_IN_A_MESSAGE) {
      throw new RemotingFault(`DSAddSub and DSRemSub are arrays of at most ${MOST_TOPICS_IN_A_MESSAGE} strings.`);
    }
    return Array.from(items, (item) => {
      const split = typeof item === "string" ? item.indexOf(TOPIC_SEPARATOR) : -1;
      if (split < 0) throw new RemotingFault(`A topic is a subtopic, "${TOPIC_SEPARATOR}" and a selector.`);
      return this.filterIn(item.slice(0, split), item.slice(split + TOPIC_SEPARATOR.length).replace(MAX_FREQUENCY, ""));
    });
  }

  /** @throws RemotingFault unless `value` is a subtopic of this destination, or stands for none. */
  #subtopicIn(value: unknown): string {
    if (value === undefined || value === null || value === "") return "";
    if (!this.#hasSubtopics) throw new RemotingFault(`The destination ${shown(this.name)} does not allow subtopics.`);
    const subtopic = labelIn(value);
    if (subtopic === undefined) throw new RemotingFault("A subtopic is one line of at most 256 characters.");
    const isWhole = (token: string): boolean => token === WILDCARD || (token !== "" && !token.includes(WILDCARD));
    if (subtopic.split(this.separator).every(isWhole)) return subtopic;
    throw new RemotingFault(`The subtopic ${shown(subtopic)} has an empty token, or a wildcard inside one.`);
  }
}
