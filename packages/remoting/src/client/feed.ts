import type { AbstractMessage } from "@amfkit/amf";
import type { Fields } from "../wire/messages.ts";
import type { RequestOptions } from "./options.ts";

/** How messages come: by polls or by a stream. */
export interface Feed {
  /** Before each subscription. */
  open?(options: RequestOptions): Promise<void>;
  /** After each subscription. */
  onSubscribed?(): void;
  /** Someone waits for a message. */
  onWait?(): void;
  /** The last subscription has ended, and no other is being made. */
  stop?(): void;
  /** After that, once the server has been told. */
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
