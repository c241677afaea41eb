// A destination's options, and its rules for subtopics.

import { RemotingFault } from "../errors.ts";
import { shown } from "../gateway/faults.ts";
import { checkPositive } from "../wire/limits.ts";
import { labelIn } from "../wire/messages.ts";
import { WILDCARD } from "./topics.ts";

/** A destination for publish and subscribe. */
export interface DestinationOptions {
  /** Allow subtopics. Default false. */
  subtopics?: boolean;
  /** The text that separates a subtopic's tokens. Default `.`. */
  separator?: string;
  /** How many milliseconds a message may wait, unless it has its own `timeToLive`. Default: no limit. */
  timeToLive?: number;
}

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

  /** @throws RemotingFault unless `subtopic` is empty, or one that this destination can have. */
  checkSubtopic(subtopic: string): void {
    if (subtopic === "") return;
    if (!this.#hasSubtopics) throw new RemotingFault(`The destination ${shown(this.name)} does not allow subtopics.`);
    const isWhole = (token: string): boolean => token === WILDCARD || (token !== "" && !token.includes(WILDCARD));
    if (subtopic.split(this.separator).every(isWhole)) return;
    throw new RemotingFault(`The subtopic ${shown(subtopic)} has an empty token, or a wildcard inside one.`);
  }

  /** Checks the subtopics of a published message, which also must not contain a wildcard. */
  checkPublished(subtopics: string[]): void {
    for (const subtopic of subtopics) {
      this.checkSubtopic(subtopic);
      if (!subtopic.includes(WILDCARD)) continue;
      throw new RemotingFault(`A message cannot be published to the wildcard ${shown(subtopic)}.`);
    }
  }
}
