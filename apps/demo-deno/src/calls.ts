import { classNameOf } from "@amfkit/amf";
import { type Encoding, RemotingClient } from "@amfkit/remoting";
import type { Game } from "./game.ts";

/** Calls the gateway as a Flex application would, and prints the answers. */
export async function showCalls(url: string, encoding: Encoding): Promise<void> {
  const client = new RemotingClient(url, { encoding });
  const game = client.service<Game>("game");

  const player = await game.getPlayer();
  console.log(`${encoding}: getPlayer() is ${player.name}, a ${classNameOf(player)} with ${player.coins} coins`);
  const [item] = await game.findItems("crème");
  console.log(`${encoding}: findItems("crème") finds ${item.name}`);
  console.log(`${encoding}: spend(20) leaves ${await game.spend(20)}`);
  await game.spend(5000).catch((fault: Error) => console.log(`${encoding}: spend(5000) fails: ${fault.message}`));
  await client.disconnect();
}
