import { type Gateway, RemotingClient, type Subscription } from "@amfkit/remoting";

interface Line {
  from: string;
  text: string;
}

const LAST_WORDS = "The shop closes at dusk.";

/** Two clients chat as Flex's Producer and Consumer would, and the server has the last word. */
export async function showChat(url: string, gateway: Gateway): Promise<void> {
  const wren = new RemotingClient(url, { delivery: "stream" });
  const moss = new RemotingClient(url, { delivery: "poll", encoding: "amfx" });
  const lobby = await wren.subscribe("chat", { subtopic: "lobby" });
  const everyRoom = await moss.subscribe("chat", { subtopic: "*" });

  await moss.publish("chat", { from: "Moss", text: "Anyone for the cave?" }, { subtopic: "lobby" });
  await wren.publish("chat", { from: "Wren", text: "Already there." }, { subtopic: "cave" });
  await gateway.publish("chat", { from: "the server", text: LAST_WORDS }, { subtopic: "lobby" });

  await listen("Wren, by stream,", lobby);
  await listen("Moss, by poll,", everyRoom);
  await Promise.all([wren.disconnect(), moss.disconnect()]);
}

async function listen(who: string, subscription: Subscription): Promise<void> {
  for await (const { body, headers } of subscription) {
    const { from, text } = body as Line;
    console.log(`chat: ${who} hears ${from} in ${headers.DSSubtopic}: ${text}`);
    if (text === LAST_WORDS) break;
  }
}
