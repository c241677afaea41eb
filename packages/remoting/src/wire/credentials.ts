// The two forms of a login: Flex's command, and the packet header of NetConnection.setCredentials().
import type { PacketHeader } from "@amfkit/amf";
import { decodeText, encodeUtf8, fromBase64, toBase64 } from "@amfkit/bytes/core";
import { type Fields, fieldsOf, stringIn } from "./messages.ts";

/** A user's name and password. */
export interface Credentials {
  username: string;
  password: string;
}

export const CREDENTIALS_HEADER = "Credentials";

export function toCredentialsHeader({ username, password }: Credentials): PacketHeader {
  return { name: CREDENTIALS_HEADER, mustUnderstand: false, value: { userid: username, password } };
}

/** Flash clients log out by sending the header with no user in it. */
export function fromCredentialsHeader(value: unknown): Credentials | undefined {
  const { userid, password } = fieldsOf(value);
  return typeof userid === "string" && userid ? { username: userid, password: stringIn(password) ?? "" } : undefined;
}

/** Base64 of `username:password` in UTF-8, as in HTTP's Basic scheme. */
export function joinCredentials({ username, password }: Credentials): string {
  if (username.includes(":")) throw new TypeError("A user name cannot contain a colon, which ends it on the wire.");
  return toBase64(encodeUtf8(`${username}:${password}`));
}

export function toLoginFields(credentials: Credentials): { body: string; headers: Fields } {
  return { body: joinCredentials(credentials), headers: { DSCredentialsCharset: "UTF-8" } };
}

export function fromLoginMessage(message: Fields): Credentials | undefined {
  return splitCredentials(message.body, fieldsOf(message.headers).DSCredentialsCharset);
}

/** What `setRemoteCredentials` put in a message's headers. */
export function fromRemoteCredentials(headers: Fields): Credentials | undefined {
  return splitCredentials(headers.DSRemoteCredentials, headers.DSRemoteCredentialsCharset);
}

function splitCredentials(base64: unknown, charset: unknown): Credentials | undefined {
  const bytes = fromBase64(stringIn(base64) ?? "");
  const text = bytes ? textOf(bytes, stringIn(charset) ?? "") : "";
  const colon = text.indexOf(":");
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) };
}

/**
 * Flex names no charset for a login in the handshake. Such a login is read as UTF-8 if it is well-formed, which Latin-1
 * text hardly ever is, and otherwise as Latin-1.
 */
function textOf(bytes: Uint8Array, charset: string): string {
  if (/^utf-?8$/i.test(charset)) return decodeText(bytes, "utf-8");
  if (charset) return decodeText(bytes, "iso-8859-1");
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeText(bytes, "iso-8859-1");
  }
}
