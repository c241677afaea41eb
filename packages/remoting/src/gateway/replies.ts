// Results and faults, in the style of the message that they answer.
import { AcknowledgeMessage, ErrorMessage, type PacketMessage } from "@amfkit/amf";
import type { RemotingFault } from "../errors.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, fieldsOf, NO_ID } from "../wire/messages.ts";
import { type Incoming, labelIn } from "./incoming.ts";

export function resultReply(incoming: Incoming, result: unknown): PacketMessage {
  const { response, message } = incoming;
  // BlazeDS answers a void method with null, and Ext JS cannot read undefined.
  const body = result ?? null;
  const value = message ? Object.assign(new AcknowledgeMessage(envelope(incoming, message)), { body }) : body;
  return { target: `${response}/onResult`, response: "", value };
}

export function faultReply(incoming: Incoming, fault: RemotingFault): PacketMessage {
  const { response, message } = incoming;
  const { faultCode, faultString, faultDetail = null, rootCause = null, extendedData = null } = fault;
  const fields = { faultCode, faultString, faultDetail, rootCause, extendedData };
  // Plain clients read either Flex's names or those of Flash Remoting's status object.
  const value = message
    ? new ErrorMessage({ ...envelope(incoming, message), destination: labelIn(message.destination) ?? null, ...fields })
    : { level: "error", code: faultCode, description: faultString, details: faultDetail, ...fields };
  return { target: `${response}/onStatus`, response: "", value };
}

function envelope({ request }: Incoming, message: Fields): Partial<AcknowledgeMessage> {
  const isHandshake = request.kind === "ping" || request.kind === "login";
  return {
    clientId: labelIn(message.clientId) || newId(),
    correlationId: labelIn(message.messageId) ?? null,
    headers: isHandshake ? { DSMessagingVersion: 1, DSId: clientIdFor(message) } : {},
    messageId: newId(),
    timestamp: Date.now(),
  };
}

/** Flex wants a DSId. Ours is only a label: nothing is kept under it. */
function clientIdFor(message: Fields): string {
  const id = labelIn(fieldsOf(message.headers).DSId);
  return id && id !== NO_ID ? id : newId();
}
