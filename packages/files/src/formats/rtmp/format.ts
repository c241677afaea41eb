// One direction of an RTMP connection. It can be looked at, and not changed.
import { AmfError } from "@amfkit/amf";
import { type AmfDocument, formatPath, type PathStep } from "@amfkit/amf/document";
import { MessageType } from "@amfkit/rtmp";
import { type Format, readOnly } from "../../core/format.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { problemOf } from "../../core/outline.ts";
import { plainJson } from "../../json/plain.ts";
import { documentOfBody, isDamage, withEachWarningOnce } from "../amf/embedded-values.ts";
import { type Conversation, looksLikeConversation, readConversation, type Said } from "./conversation.ts";
import { conversationOutline } from "./outline.ts";

export const format: Format = {
  recognises: looksLikeConversation,
  read(bytes, options) {
    const read = (): Conversation => readConversation(bytes, withEachWarningOnce(options));
    /** Reads the conversation, and tolerates damage if some messages precede it. */
    const readSome = (): Conversation => {
      const conversation = read();
      const { fault, messages } = conversation;
      if (fault && (messages.length === 0 || !isDamage(fault))) throw fault;
      return conversation;
    };
    return {
      outline() {
        const conversation = read();
        const { fault } = conversation;
        return { root: conversationOutline(conversation, options), problem: fault && problemOf(fault) };
      },
      json(style) {
        const conversation = readSome();
        if (!style.plain) options.onNote?.("This describes the capture, and is no document.");
        return thenFault(plainJson(conversationJson(conversation), { ...options, ...style }), conversation);
      },
      placeOf: (path) => ({
        path,
        values: () => conversationJson(readSome()),
        document: () => documentAt(path, readSome(), quietly(options)),
        ...readOnly("An RTMP capture cannot be changed."),
      }),
      *bodies() {
        const { messages, fault } = read();
        if (fault) throw fault;
        for (const { body } of messages.flatMap((said) => said.parts ?? said)) {
          if (body?.kind === "command" || body?.kind === "data") yield body.values;
        }
      },
    };
  },
};

/** The throw makes the command fail after it has printed whole JSON, and keeps it from writing a file. */
function* thenFault(json: Iterable<string>, { fault }: Conversation): Generator<string> {
  yield* json;
  if (fault) throw fault;
}

function conversationJson({ handshakeEnd, messages }: Conversation): object {
  return {
    hasHandshake: handshakeEnd > 0,
    messages: messages.map((said) => ({ offset: said.chunks[0].start, ...messageJson(said) })),
  };
}

function messageJson({ message, body, error, parts }: Said): object {
  const { data, ...header } = message;
  const row = { ...header, length: data.length };
  if (!body) return { ...row, error };
  if (parts) return { ...row, messages: parts.map(messageJson) };
  if (body.kind === "raw" || body.kind === "aggregate") return row;
  if (body.kind === "command" || body.kind === "data") return { ...row, values: body.values };
  if (body.kind !== "sharedObject") return { ...row, control: body };
  const { kind: _kind, amf3: _amf3, ...sharedObject } = body;
  return { ...row, ...sharedObject };
}

/** Builds a document for the one message that `path` leads into, nested so that `path` works on it. */
function documentAt(path: readonly PathStep[], { messages, fault }: Conversation, options: FileOptions): AmfDocument {
  const said = path[0] === "messages" && path[2] === "values" ? messages[Number(path[1])] : undefined;
  if (said?.body?.kind !== "command" && said?.body?.kind !== "data") {
    const advice = `The capture has ${messages.length} messages${fault ? " before a fault" : ""}. Commands and data have theirs at messages[N].values.`;
    throw new AmfError("INVALID_PATH", "There is no AMF value", { path: formatPath(path), advice });
  }
  const type = said.body.amf3 ? MessageType.DATA_AMF3 : MessageType.DATA;
  const { amfkit, format, values = [] } = documentOfBody({ type, data: said.message.data }, options);
  return { amfkit, format, value: { messages: { [path[1]]: { values } } } };
}
