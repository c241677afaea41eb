// Shared by the binary and text decoders: their options, and building a message from its parsed parts.
import { checkByteLimit } from "../arguments.ts";
import { type DiffusionWarning, quote } from "../error.ts";
import { Body } from "../message/body.ts";
import { DataMessage, MessageParts } from "../message/data-message.ts";
import type { Head } from "../message/head.ts";
import { RESOLVE_ALIAS } from "../message/message.ts";
import { type BodyOptions, type BodySettings, bodySettingsOf } from "../message/options.ts";
import type { Handshake } from "../wire/handshake.ts";
import type { TopicAliasTable } from "./topic-alias-table.ts";

/** Options for decoding one message. */
export interface DecodeOptions extends BodyOptions {
  /**
   * The longest frame or handshake. A longer frame is refused as soon as its length is read. Memory grows with the
   * bytes that arrive, and not with the declared length. Default 256 MiB.
   */
  maxFrameBytes?: number;
  /**
   * The connection's alias table, which each message updates. With it, `topic` is always the full name, while
   * `fixedHeaders` stays as it was on the wire. Default: aliases stay unresolved.
   */
  aliases?: TopicAliasTable;
  /** Called for an unknown type, an unknown alias, and bytes after the frame in `decodeFrame`. Default: none. */
  onWarning?: (warning: DiffusionWarning) => void;
}

/** Options for decoding a connection's data. */
export interface ConnectionOptions extends DecodeOptions {
  /**
   * Called with each handshake and its length in bytes. A request, a reply or both may come before the first message.
   * Default: a handshake is an error.
   */
  onHandshake?: (handshake: Handshake, byteLength: number) => void;
}

/** {@link ConnectionOptions}, checked and with their defaults. */
export interface ReceiveSettings extends Pick<ConnectionOptions, "aliases" | "onWarning" | "onHandshake"> {
  body: BodySettings;
  maxFrameBytes: number;
}

export function receiveSettingsOf(options: ConnectionOptions): ReceiveSettings {
  const { aliases, onWarning, onHandshake } = options;
  const maxFrameBytes = checkByteLimit("maxFrameBytes", options.maxFrameBytes);
  return { body: bodySettingsOf(options), maxFrameBytes, aliases, onWarning, onHandshake };
}

/** A locked message that owns `body`. `offset` is its place in the input. */
export function receive(
  head: Head,
  encoding: number,
  body: Uint8Array,
  offset: number,
  settings: ReceiveSettings,
): DataMessage {
  const { aliases, onWarning } = settings;
  const message = new DataMessage(new MessageParts(head, new Body(settings.body, encoding, body), settings.body));
  message.isLocked = true;
  if (head.layout.kind === "unknown") {
    const text = `The message at byte ${offset} has the unknown type ${head.type}, so all of it is kept as its body.`;
    onWarning?.({ code: "UNKNOWN_TYPE", message: text });
  }
  if (aliases && message.isTopicMessage) {
    const topic = aliases.resolve(message);
    message[RESOLVE_ALIAS](topic);
    if (topic === undefined) {
      const text = `The message at byte ${offset} uses the alias ${quote(message.alias)}, which no load has set.`;
      onWarning?.({ code: "UNKNOWN_ALIAS", message: text });
    }
  }
  return message;
}
