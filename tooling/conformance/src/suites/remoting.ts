import { decodePacket } from "@amfkit/amf";
import { amfFiles } from "../amf/corpus.ts";
import { flexSdkCases } from "../remoting/flex-sdk.ts";
import { replayMessagingToClient } from "../remoting/messaging-client.ts";
import { replayMessagingToGateway } from "../remoting/messaging-gateway.ts";
import { messagingConversations } from "../remoting/messaging-recordings.ts";
import { conversation } from "../remoting/recordings.ts";
import { replayToClient } from "../remoting/replay-client.ts";
import { answerRequest, replayToGateway } from "../remoting/replay-gateway.ts";
import type { Suite } from "../suite.ts";

export const cases: Suite = function* (corpus) {
  for (const format of ["amf", "amfx"] as const) {
    const steps = conversation(corpus, format);
    yield [`the client completes BlazeDS's ${format} conversation`, () => replayToClient(steps, format)];
    yield [`the gateway answers the ${format} conversation as BlazeDS did`, () => replayToGateway(steps)];
  }
  for (const [name, exchanges] of messagingConversations(corpus)) {
    yield [`the client completes BlazeDS's ${name} conversation`, () => replayMessagingToClient(name, exchanges)];
    yield [
      `the gateway answers the ${name} conversation as BlazeDS did`,
      () => replayMessagingToGateway(name, exchanges),
    ];
  }
  yield* flexSdkCases(corpus);
  for (const { path, kind, bytes, expected } of amfFiles(corpus)) {
    const isRequest = kind === "packet" && expected && decodePacket(bytes).messages[0]?.response.startsWith("/");
    if (isRequest) yield [`the gateway answers ${path}`, () => answerRequest(bytes)];
  }
};
