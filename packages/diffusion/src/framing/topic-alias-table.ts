import { brand } from "@amfkit/bytes/core";
import { DiffusionError, quote } from "../error.ts";
import type { DataMessage } from "../message/data-message.ts";
import { ALIAS_MARK } from "../message/head.ts";
import { MessageType } from "../wire/message-types.ts";

/** The vendor's "Topic Aliasing" page gives only longer names an alias. */
const LONGEST_UNALIASED_NAME = 4;

/**
 * The topic aliases of one connection, for both of its directions. A load names `topic!alias`, later messages name
 * only `!alias`, and a status message ends the alias.
 *
 * @example
 * ```ts
 * import { TopicAliasTable } from "@amfkit/diffusion";
 *
 * const aliases = new TopicAliasTable();
 * console.log(aliases.assign("prices/fx")); // => prices/fx!1
 * console.log(aliases.headerFor("prices/fx")); // => !1
 * console.log(aliases.topicOf("!1")); // => prices/fx
 * ```
 */
export class TopicAliasTable {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ brand(TopicAliasTable, "TopicAliasTable");

  readonly #topics = new Map<string, string>();
  readonly #aliases = new Map<string, string>();
  #assigned = 0;

  /** How many aliases are in force. */
  get size(): number {
    return this.#topics.size;
  }

  /** The topic that an alias such as `"!2"` stands for. */
  topicOf(alias: string): string | undefined {
    return this.#topics.get(alias);
  }

  /** The topic header for a message other than a load: the topic's alias if it has one, otherwise its name. */
  headerFor(topic: string): string {
    return this.#aliases.get(topic) ?? checkName(topic);
  }

  /**
   * The topic header for a load: `topic!alias`, with a new alias if needed. A name of up to four characters gets no
   * alias.
   */
  assign(topic: string): string {
    if (checkName(topic).length <= LONGEST_UNALIASED_NAME) return topic;
    let alias = this.#aliases.get(topic);
    if (alias === undefined) {
      do alias = ALIAS_MARK + (++this.#assigned).toString(36);
      while (this.#topics.has(alias));
      this.#set(alias, topic);
    }
    return topic + alias;
  }

  /**
   * Updates the table from the connection's next message, which may set or end an alias. A decoder calls this when it
   * has the `aliases` option. Returns the topic, or `undefined` if there is none or its alias is unknown.
   */
  resolve(message: DataMessage): string | undefined {
    const { alias, type } = message;
    const isAliasOnly = alias !== undefined && alias === message.fixedHeaders[0];
    const topic = isAliasOnly ? this.#topics.get(alias) : message.topic;
    if (topic === undefined) return undefined;
    if (type === MessageType.TOPIC_STATUS) {
      this.#delete(alias);
      this.#delete(this.#aliases.get(topic));
    } else if (alias !== undefined && !isAliasOnly) {
      this.#set(alias, topic);
    }
    return topic;
  }

  /** Forgets every alias, as a new connection does. */
  clear(): void {
    this.#topics.clear();
    this.#aliases.clear();
    this.#assigned = 0;
  }

  #set(alias: string, topic: string): void {
    this.#delete(alias);
    this.#topics.set(alias, topic);
    this.#aliases.set(topic, alias);
  }

  #delete(alias: string | undefined): void {
    const topic = alias === undefined ? undefined : this.#topics.get(alias);
    if (alias === undefined || topic === undefined) return;
    this.#topics.delete(alias);
    if (this.#aliases.get(topic) === alias) this.#aliases.delete(topic);
  }
}

function checkName(topic: string): string {
  if (!topic.includes(ALIAS_MARK)) return topic;
  throw new DiffusionError("DELIMITER_IN_VALUE", `The topic ${quote(topic)} contains "!", which would forge an alias.`);
}
