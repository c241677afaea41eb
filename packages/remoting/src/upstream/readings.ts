// What `authorize` is asked before a message is relayed.
//
// Servers disagree about what a message calls. BlazeDS obeys a Flex message that is the first argument of any call,
// and goes by its destination. AMFPHP goes by its source, and others by the packet's target. We do not know which the
// old server is, so every reading has to be allowed. An ordinary client's message has only one or two.
import type { ClassRegistry } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { type Incoming, plainCall, subjectOf } from "../gateway/incoming.ts";
import type { Action } from "../gateway/options.ts";
import { filtersIn, publishActions, publishedSubtopicsIn, subscribeActions } from "../messaging/requests.ts";
import { fieldsOf, messageKindOf } from "../wire/messages.ts";

/** @throws RemotingFault for a plain call that the old server could take for a Flex message, such as a login. */
export function readingsOf(incoming: Incoming, registry: ClassRegistry | undefined): Action[] {
  const { target, message, request } = incoming;
  if (!message && request.kind === "call" && messageKindOf(request.args[0], registry) !== undefined) {
    throw new RemotingFault("A call whose first argument is a Flex message is not relayed.");
  }
  const hasSecondReading = message && request.kind !== "unreadable" && target !== "null" && target !== "";
  const second = hasSecondReading ? ownReadingsOf({ ...incoming, request: plainCall(target, []) }) : [];
  return [...ownReadingsOf(incoming), ...second];
}

function ownReadingsOf(incoming: Incoming): Action[] {
  const { request, message = {} } = incoming;
  if (request.kind === "call") {
    const names = request.services.length > 0 ? new Set(request.services) : [""];
    return [...names].map((service) => ({ kind: "call", service, operation: request.operation }));
  }
  const subject = subjectOf(incoming, {});
  if (subject?.kind === "subscribe") return subscribeActions(subject.service, filtersIn(message).add);
  if (subject?.kind !== "publish") return subject ? [subject] : [];
  return publishActions(subject.service, publishedSubtopicsIn(fieldsOf(message.headers).DSSubtopic));
}
