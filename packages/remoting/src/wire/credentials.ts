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
  const bytes = fromBase64(stringIn(message.body) ?? "");
  const isUtf8 = /^utf-?8$/i.test(stringIn(fieldsOf(message.headers).DSCredentialsCharset) ?? "");
  const text = bytes ? decodeText(bytes, isUtf8 ? "utf-8" : "iso-8859-1") : "";
  const colon = text.indexOf(":");
  return colon < 0 ? undefined : { username: text.slice(0, colon), password: text.slice(colon + 1) };
}
