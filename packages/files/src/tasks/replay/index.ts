/**
 * Makes the calls of a HAR again, and compares the replies. The caller does the HTTP.
 * @module
 */
export { isConnectionHeader } from "./connection-headers.ts";
export { type Exchange, type Recording, recordingOf } from "./recording.ts";
export { type Answer, type Outgoing, Replay, type Verdict } from "./replay.ts";
