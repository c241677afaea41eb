// The subtopics and selectors that a Flex message names. A destination has further rules for them.
import { CommandOperation } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import type { Action } from "../gateway/options.ts";
import { type Fields, fieldsOf, labelIn, stringIn, TOPIC_SEPARATOR } from "../wire/messages.ts";
import type { Filter } from "./topics.ts";

const MOST_TOPICS_IN_A_MESSAGE = 1000;
/** The `maxFrequency` that MultiTopicConsumer appends to a selector. No valid selector ends in this way. */
const MAX_FREQUENCY = /_;_\d+$/;

/** The subtopics in a message's `DSSubtopic` header: none, one, or a MultiTopicProducer's list. */
export function publishedSubtopicsIn(header: unknown): string[] {
  const values = Array.isArray(header) ? header : [header];
  if (values.length > MOST_TOPICS_IN_A_MESSAGE) {
    throw new RemotingFault(`A message has at most ${MOST_TOPICS_IN_A_MESSAGE} subtopics.`);
  }
  return [...new Set(Array.from(values, subtopicIn))].filter(Boolean);
}

/** What a Consumer's subscribe, or a MultiTopicConsumer's, adds and removes. */
export function filtersIn(message: Fields): { add: Filter[]; remove: Filter[] | "others" } {
  const { DSSubtopic, DSSelector, DSAddSub, DSRemSub } = fieldsOf(message.headers);
  if (message.operation === CommandOperation.multiSubscribe) return { add: listIn(DSAddSub), remove: listIn(DSRemSub) };
  return { add: [filterOf(DSSubtopic, DSSelector)], remove: "others" };
}

export function publishActions(service: string, subtopics: string[]): Action[] {
  const each = subtopics.length > 0 ? subtopics : [undefined];
  return each.map((subtopic) => ({ kind: "publish", service, operation: "publish", subtopic }));
}

export function subscribeActions(service: string, filters: Filter[]): Action[] {
  return filters.map((filter) => {
    const [subtopic, selector] = [filter.subtopic || undefined, filter.selector || undefined];
    return { kind: "subscribe", service, operation: "subscribe", subtopic, selector };
  });
}

function subtopicIn(value: unknown): string {
  const subtopic = labelIn(value ?? "");
  if (subtopic === undefined) throw new RemotingFault("A subtopic is one line of at most 256 characters.");
  return subtopic;
}

function filterOf(subtopic: unknown, selector: unknown): Filter {
  const text = stringIn(selector ?? "");
  if (text === undefined) throw new RemotingFault("A selector must be a string.");
  return { subtopic: subtopicIn(subtopic), selector: text };
}

function listIn(header: unknown): Filter[] {
  const items = header ?? [];
  if (!Array.isArray(items) || items.length > MOST_TOPICS_IN_A_MESSAGE) {
    throw new RemotingFault(`DSAddSub and DSRemSub are arrays of at most ${MOST_TOPICS_IN_A_MESSAGE} strings.`);
  }
  return Array.from(items, (item) => {
    const split = typeof item === "string" ? item.indexOf(TOPIC_SEPARATOR) : -1;
    if (split < 0) throw new RemotingFault(`A topic is a subtopic, "${TOPIC_SEPARATOR}" and a selector.`);
    return filterOf(item.slice(0, split), item.slice(split + TOPIC_SEPARATOR.length).replace(MAX_FREQUENCY, ""));
  });
}
