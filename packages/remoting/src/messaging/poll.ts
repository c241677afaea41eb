import { AcknowledgeMessage, type AsyncMessage, CommandMessage, CommandOperation } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { newId } from "../wire/ids.ts";
import type { Fields } from "../wire/messages.ts";
import type { Batch } from "./broker.ts";
import { isEmpty, type Reader, SETTLING_TIME } from "./reader.ts";

/** A reply without messages, or the messages with the headers of the reply that is to carry them. */
export type PollResult = AsyncMessage | { batch: Batch; headers: Fields };

export interface PollRequest {
  /** How long the poll may be held, in milliseconds. */
  wait: number;
  /** The pause that the client is told to make before its next poll, if any. */
  pause: number | undefined;
  maxBytes: number;
  signal(): AbortSignal;
}

/** The DSPollWait for "poll again at once". Flex would take 0 for its default interval. */
export const NO_PAUSE = 1;

export function notSubscribed(): RemotingFault {
  return new RemotingFault("The client has no subscriptions.", { faultCode: "Server.Processing.NotSubscribed" });
}

/** The reply to the redundant one of two concurrent polls. Flex sends no further poll after it. */
export function noOpReply(): AsyncMessage {
  const headers = { DSNoOpPoll: true, DSPollWait: NO_PAUSE };
  return new CommandMessage({ operation: CommandOperation.clientSync, headers, messageId: newId() });
}

/** The reply to a poll that can be neither served nor held. Flex polls again after the pause. */
export function laterReply(): AsyncMessage {
  return emptyReply({ DSPollWait: SETTLING_TIME });
}

function emptyReply(headers: Fields): AsyncMessage {
  return new AcknowledgeMessage({ headers, messageId: newId(), timestamp: Date.now() });
}

export async function answerPoll(reader: Reader, { wait, pause, maxBytes, signal }: PollRequest): Promise<PollResult> {
  if (wait > 0) reader.watch();
  if ((await reader.attach()) !== "attached") throw notSubscribed();
  const headers = pause === undefined ? {} : { DSPollWait: pause };
  if (wait > 0) reader.hold(signal());
  const timer = wait > 0 ? setTimeout(() => reader.stop(), wait) : undefined;
  try {
    for (let isFirst = true; !reader.isStopped; isFirst = false) {
      const batch = await reader.take(maxBytes);
      if (batch === "displaced") return noOpReply();
      if (batch === "later") return laterReply();
      if (batch === "gone" && isFirst) throw notSubscribed();
      if (batch === "gone") break;
      if (!isEmpty(batch)) return { batch, headers: batch.hasMore ? { DSPollWait: NO_PAUSE } : headers };
      if (batch.hasMore) continue;
      if (wait === 0) break;
      await reader.woken();
    }
  } finally {
    clearTimeout(timer);
  }
  return emptyReply(headers);
}
