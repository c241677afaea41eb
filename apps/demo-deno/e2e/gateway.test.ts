import { ArrayCollection, classNameOf } from "@amfkit/amf";
import { RemotingClient } from "@amfkit/remoting";
import { afterAll, expect, test } from "vitest";
import { runDemo, serveDemo } from "../../../tooling/packaging/demos/demo.ts";
import { DEMOS } from "../../../tooling/runtimes/src/demos.ts";

const { url, output, stop } = await serveDemo("deno");
afterAll(stop);

test("it runs with no permission but the loopback address", () => {
  expect(DEMOS.deno.filter((word) => word.startsWith("-"))).toEqual(["--no-prompt", "--allow-net=127.0.0.1"]);
  expect(new URL(url).hostname).toBe("127.0.0.1");
});

test("it shows calls in both encodings", () => {
  expect(output).toContain("amf3: getPlayer() is Wren, a game.Player with 340 coins");
  expect(output).toContain("amfx: spend(5000) fails: Only 300 coins are left.");
});

test.each([
  ["amf3", "\0\x03"],
  ["amfx", "<"],
] as const)("another process gets typed objects, collections and faults in %s", async (encoding, start) => {
  const replies: string[] = [];
  const client = new RemotingClient(url, {
    encoding,
    async fetch(address, init) {
      const response = await fetch(address, init);
      replies.push(await response.clone().text());
      return response;
    },
  });
  const game = client.service("game");

  const player = await game.getPlayer();
  expect(classNameOf(player)).toBe("game.Player");
  expect(player.equipped).toBe(player.items[0]);
  const items = await game.findItems("ROPE");
  expect([items instanceof ArrayCollection, items.length, items[0].weight]).toEqual([true, 1, 3]);
  expect(await game.spend(1)).toBe(player.coins - 1);
  await expect(game.spend(-5)).rejects.toMatchObject({ faultCode: "Game.BadAmount" });
  expect(replies.filter((reply) => !reply.startsWith(start))).toEqual([]);
});

test("it shows a chat, in which each hears the rooms that they chose", () => {
  expect(output.match(/^chat: .*/gm)).toEqual([
    "chat: Wren, by stream, hears Moss in lobby: Anyone for the cave?",
    "chat: Wren, by stream, hears the server in lobby: The shop closes at dusk.",
    "chat: Moss, by poll, hears Moss in lobby: Anyone for the cave?",
    "chat: Moss, by poll, hears Wren in cave: Already there.",
    "chat: Moss, by poll, hears the server in lobby: The shop closes at dusk.",
  ]);
});

test.each(["poll", "stream"] as const)("another process joins the chat by %s", async (delivery) => {
  const client = new RemotingClient(url, { delivery });
  const next = (await client.subscribe("chat", { subtopic: delivery })).next();
  await client.publish("chat", { from: "Ada", text: "Hello" }, { subtopic: delivery });
  expect((await next).value.body).toEqual({ from: "Ada", text: "Hello" });
  await client.disconnect();
});

test("a bad body, path or port is refused", async () => {
  const headers = { "content-type": "application/x-amf" };
  expect((await fetch(url, { method: "POST", headers, body: "junk" })).status).toBe(400);
  expect((await fetch(new URL("/other", url))).status).toBe(404);
  expect(runDemo("deno", "--port", "many")).toMatchObject({ status: 1, stderr: expect.stringContaining("--port") });
});
