import type { AbstractMessage } from "@amfkit/amf";
import type { Fields } from "../wire/messages.ts";
import type { RequestOptions } from "./options.ts";

/** The source of a client's messages: polls or a stream. */
export interface Feed {
  /** Called before each subscription is made. */
  open?(options: RequestOptions): Promise<void>;
  /** Called after each subscription is made. */
  onSubscribed?(): void;
  /** Called when a reader starts to wait for a message. */
  onWait?(): void;
  /** Called when the last subscription has ended, and no other is being made. */
  stop?(): void;
  /** Called after `stop`, once the server has answered the unsubscribe commands. */
  close?(): Promise<void>;
}

export interface FeedHooks {
  /** How long the server may be silent. */
  timeout: number;
  send(message: AbstractMessage, options: RequestOptions): Promise<Fields>;
  route(messages: unknown[], signal: AbortSignal): Promise<void>;
  /** Ends every subscription, since messages may have been lost. */
  fail(error: unknown): void;
  isAwaited(): boolean;
}
