import { AbstractMessage } from "@amfkit/amf";

export type Fields = Record<string, unknown>;

/** The Flex message that is a packet's value, or the one item of it. Some clients send it with no class name. */
export function flexMessageIn(value: unknown): Fields | undefined {
  const message: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value;
  if (typeof message !== "object" || message === null) return undefined;
  const isMessage =
    message instanceof AbstractMessage || ("messageId" in message && "body" in message && "headers" in message);
  return isMessage ? (message as Fields) : undefined;
}
