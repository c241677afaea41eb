// Results and faults, in the style of the message that they answer.
import { AcknowledgeMessage, type AsyncMessage, ErrorMessage, type PacketMessage } from "@amfkit/amf";
import type { RemotingFault } from "../errors.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, labelIn } from "../wire/messages.ts";
import type { Incoming } from "./incoming.ts";

export function resultAddress({ response }: Incoming): Omit<PacketMessage, "value"> {
  return { target: `${response}/onResult`, response: "" };
}

/** Builds the reply for a result. `headers` come from the application, and apply only to a Flex message. */
export function resultReply(incoming: Incoming, result: Partial<AsyncMessage>, headers: Fields): PacketMessage {
  const { message } = incoming;
  // BlazeDS answers a void method with null, and Ext JS cannot read undefined.
  const body = result.body ?? null;
  if (!message) return { ...resultAddress(incoming), value: body };
  const fields = { ...envelope(message), ...result, body, headers: { ...headers, ...result.headers } };
  return { ...resultAddress(incoming), value: new AcknowledgeMessage(fields) };
}

export function faultReply({ response, message }: Incoming, fault: RemotingFault, headers: Fields): PacketMessage {
  const { faultCode, faultString, faultDetail = null, rootCause = null, extendedData = null } = fault;
  const fields = { faultCode, faultString, faultDetail, rootCause, extendedData };
  // Plain clients differ in which members they read, so the fault has Flex's, those of Flash Remoting's status object,
  // and BlazeDS's `message`.
  const status = { level: "error", code: faultCode, description: faultString, details: faultDetail };
  const value = message
    ? new ErrorMessage({ ...envelope(message), destination: labelIn(message.destination) ?? null, headers, ...fields })
    : { ...status, message: faultString, ...fields };
  return { target: `${response}/onStatus`, response: "", value };
}

function envelope(message: Fields): Partial<AcknowledgeMessage> {
  return {
    clientId: labelIn(message.clientId) || newId(),
    correlationId: labelIn(message.messageId) ?? null,
    messageId: newId(),
    timestamp: Date.now(),
  };
}
