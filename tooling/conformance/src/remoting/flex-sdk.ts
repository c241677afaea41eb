// Single requests of the Flex SDK's own channels, in Ruffle.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { AcknowledgeMessage } from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import type { Case } from "../suite.ts";
import { messagesIn } from "./messaging-recordings.ts";

export function* flexSdkCases(corpus: string): Iterable<Case> {
  const gateway = createGateway({ services: {}, authenticate: ({ username }) => username === "Zoë" });
  for (const file of ["flex-httpchannel-ping.xml", "flex-utf8-login.xml", "ruffle-flex-ping.amf"]) {
    const check = async (): Promise<void> => {
      const body = Uint8Array.from(readFileSync(join(corpus, "faults", file)));
      const response = await gateway(new Request("http://127.0.0.1/amf", { method: "POST", body }));
      const bytes = Buffer.from(await response.arrayBuffer());
      const [reply] = messagesIn(bytes);
      assert.equal(reply.constructor, AcknowledgeMessage);
      assert.equal(reply.correlationId, messagesIn(body)[0].messageId);
      assert.match(bytes.toString("latin1"), file.endsWith(".xml") ? /^<amfx ver="3"><body/ : /^\0\0/);
    };
    yield [`the gateway acknowledges ${file}`, check];
  }
}
