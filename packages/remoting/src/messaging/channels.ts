// Which of a client's subscriptions a poll, a stream or a disconnect is about.
//
// Flex names its channel (the DSEndpoint header) when it subscribes, but not when it polls, opens a stream or
// disconnects: BlazeDS knows the channel from the URL. So a request without a name stands for the channels that
// subscribed at the same path. A subscription that named no channel belongs to every request of its client.
import { labelIn } from "../wire/messages.ts";
import { type ClientState, STREAM_NOTE, type SubscriptionState } from "./broker.ts";

export interface Channel {
  /** Empty if the request does not name it. */
  name: string;
  path: string;
}

const LONGEST_PATH = 256;

/** Flex drops a trailing slash when it opens a stream, and an old server may have added `;jsessionid=...`. */
export function channelOf(url: string, name?: unknown): Channel {
  const path = new URL(url).pathname.split(";")[0].slice(-LONGEST_PATH).replace(/\/$/, "");
  return { name: labelIn(name) ?? "", path };
}

/** The note that holds the id of the channel's newest poll. */
export const pollNote = ({ name, path }: Channel): string => (name ? `poll of ${name}` : `poll at ${path}`);
/** The note that holds the id of the open stream. */
export const streamNote = ({ path }: Channel): string => STREAM_NOTE + path;
/** The note that holds the time of the last unsubscribe at a path that several channels share. */
export const unsubscribedNote = ({ path }: Channel): string => `unsubscribed at ${path}`;
/** The note that says that some channel at a path has disconnected, and that nobody has polled there since. */
export const disconnectedNote = ({ path }: Channel): string => `disconnected at ${path}`;

export function subscriptionsOn({ subscriptions }: ClientState, { name, path }: Channel): SubscriptionState[] {
  return subscriptions.filter((each) => each.channel === "" || (name ? each.channel === name : each.path === path));
}

/** The subscriptions whose messages a stream at the channel's path carries. It leaves a polling channel's alone. */
export function streamedOn(state: ClientState, { path }: Channel): SubscriptionState[] {
  const here = subscriptionsOn(state, { name: "", path });
  const isClaimed = here.some((each) => each.isStreamed);
  return here.filter((each) => each.channel === "" || each.isStreamed || !(isClaimed || wasPolled(state, each)));
}

/** The subscriptions that a poll reads: those of its channel that no open stream carries. */
export function polledOn(state: ClientState, channel: Channel): SubscriptionState[] {
  const streamed = new Set(state.notes.has(streamNote(channel)) ? streamedOn(state, channel) : []);
  return subscriptionsOn(state, channel).filter((each) => !streamed.has(each));
}

/** Flex opens a stream before it subscribes, so the first channel to subscribe after that is taken for the stream's. */
export function ownsStream(state: ClientState, channel: Channel): boolean {
  const contradicts = (each: SubscriptionState): boolean =>
    each.isStreamed ? each.channel !== channel.name : each.channel === channel.name && wasPolled(state, each);
  const here = state.subscriptions.filter(({ path }) => path === channel.path);
  return channel.name !== "" && state.notes.has(streamNote(channel)) && !here.some(contradicts);
}

/** True if several channels poll, or have polled, at this path, so that a poll without a name may be any one's. */
export function isPathShared(state: ClientState, channel: Channel): boolean {
  const names = new Set(polledOn(state, { name: "", path: channel.path }).map((each) => each.channel));
  names.delete("");
  return names.size > 1 || state.notes.has(unsubscribedNote(channel));
}

function wasPolled({ notes }: ClientState, { channel: name, path }: SubscriptionState): boolean {
  return notes.has(pollNote({ name, path })) || notes.has(pollNote({ name: "", path }));
}
