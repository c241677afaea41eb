import { ArrayCollection, decodeSol } from "@amfkit/amf";
import { RemotingFault } from "@amfkit/remoting";
import { sampleSave } from "@amfkit/samples/amf";

interface Item {
  name: string;
  weight: number;
}

interface Player {
  name: string;
  coins: number;
  items: Item[];
}

/** The `game` destination. A client can call its methods and reach nothing else. */
export class Game {
  // Decoded objects remember their class, so a Flex client receives a game.Player with its game.Items.
  readonly #player = decodeSol(sampleSave()).data.player as Player;

  getPlayer(): Player {
    return this.#player;
  }

  /** A collection is what a Flex list binds to. */
  findItems(text: unknown): ArrayCollection<Item> {
    const wanted = typeof text === "string" ? text.toLowerCase() : "";
    return ArrayCollection.from(this.#player.items.filter(({ name }) => name.toLowerCase().includes(wanted)));
  }

  /** Returns the coins that are left. Arguments come from the network, so their types are checked here. */
  spend(coins: unknown): number {
    if (typeof coins !== "number" || !Number.isInteger(coins) || coins < 1) {
      throw new RemotingFault("The amount must be a whole number above 0.", { faultCode: "Game.BadAmount" });
    }
    if (coins > this.#player.coins) {
      throw new RemotingFault(`Only ${this.#player.coins} coins are left.`, { faultCode: "Game.TooFewCoins" });
    }
    this.#player.coins -= coins;
    return this.#player.coins;
  }
}
