import { ArrayCollection, decodeSol, encodeSol, ObjectProxy, typed } from "@amfkit/amf";
import { fromDocument, setAt, toDocument } from "@amfkit/amf/document";
import { createGateway, RemotingFault } from "@amfkit/remoting";
import { getRequestListener } from "@hono/node-server";
import { afterAll, describe, expect, test } from "vitest";
import { listen, startPlayer } from "./player.ts";

const player = await startPlayer();
afterAll(player.close);

const rope = typed("game.Item", { name: "Rope", weight: 1.5 });

describe("the gateway, on another origin", async () => {
  const received = [];
  const shared = { name: "twice" };
  const RESULTS = {
    text: "é 😀",
    items: ArrayCollection.of(rope, new ObjectProxy({ a: 1 })),
    bytes: new TextEncoder().encode("abc"),
    shared: [new Date(5), { name: "once" }, shared, shared],
  };
  const game = {
    take: (value) => received.push(value) && "taken",
    give: (name) => RESULTS[name],
    fail: () => Promise.reject(new RemotingFault("Sold out", { faultCode: "Shop.SoldOut" })),
  };
  const gateway = createGateway({ services: { game }, destinations: { chat: {} }, cors: { origins: [player.origin] } });
  const open = await listen(getRequestListener(gateway));
  const closed = await listen(getRequestListener(createGateway({ services: { game } })));
  afterAll(() => void [open, closed].map((server) => server.close()));
  const send = (target, value) => player.run("send", target, JSON.stringify(value));

  test("is not reached without cors", async () => {
    await player.run("connect", closed.origin);
    expect([await send("game.take", 1), received]).toEqual(["NetConnection.Call.Failed", []]);
  });

  test("gets the player's values", async () => {
    await player.run("connect", open.origin);
    const value = { text: "é 😀", list: [1, 2.5, true, null] };
    expect([await send("game.take", value), received.pop()]).toEqual(['result "taken"', value]);
    await player.run("sendShared", "game.take");
    expect(received.pop()).toEqual([new Date(86_400_000), { name: "once" }, shared, shared]);
  });

  test.each([
    ["text", '"é 😀"'],
    ["items", 'Collection[Item("Rope",1.5),{a:1}]'],
    ["bytes", "Bytes(abc)"],
    ["shared", '[Date(5),{name:"once"},{name:"twice"},{name:"twice"}]'],
  ])("gives the player %s", async (name, shown) => expect(await send("game.give", name)).toBe(`result ${shown}`));

  test("gives it a fault", async () => {
    expect(await send("game.fail", null)).toMatch(/^fault \{code:"Shop.SoldOut",.*message:"Sold out"/);
  });

  test("takes Flex's messages without their classes, for a call and for a chat", async () => {
    const flex = (fields) => send("null", { messageId: "1", headers: { DSId: id }, destination: "chat", ...fields });
    let id = "nil";
    [, id] = /DSId:"(.+?)"/.exec(await flex({ operation: 5 }));
    expect(await flex({ destination: "game", operation: "give", body: ["text"] })).toContain('{body:"é 😀",');
    await flex({ operation: 0, clientId: "me" });
    await flex({ body: "hello 😀" });
    await gateway.publish("chat", ArrayCollection.of(rope));
    const polled = (await flex({ operation: 2 })).match(/body:[^{]*?,clientId:"me"/g);
    expect(polled).toEqual(['body:"hello 😀",clientId:"me"', 'body:Collection[Item("Rope",1.5)],clientId:"me"']);
  });
});

describe("a save", () => {
  test.each([0, 3])("that we wrote in version %i loads", async (version) => {
    const name = `ours${version}`;
    const data = {
      name: "Zoë 😀",
      coins: 268_435_456,
      debt: -5,
      items: [rope],
      when: new Date(5),
      flags: { on: true, off: null },
    };
    await player.putSave(name, encodeSol({ name, version, data }));
    expect(await player.run("readSave", name)).toBe(
      '{coins:268435456,debt:-5,flags:{off:null,on:true},items:[Item("Rope",1.5)],name:"Zoë 😀",when:Date(5)}',
    );
  });

  test("that the player wrote is read, edited and loaded again", async () => {
    const name = "theirs";
    expect(await player.run("writeSave", name)).toBe("flushed");
    const bytes = await player.getSave(name);
    const saved = { name: "Zoë 😀", coins: 12, ratio: 0.5, visited: ["cave", "tower"], saved: new Date(86_400_000) };
    expect(decodeSol(bytes)).toEqual({ name, version: 3, data: { player: saved } });

    const document = toDocument(bytes);
    setAt(document, "player.coins", 999_999);
    setAt(document, "player.visited[2]", "name");
    // The player writes its saves as it closes, so the edited one goes in after that.
    await player.restart();
    await player.putSave(name, fromDocument(document));
    expect(await player.run("readSave", name)).toBe(
      '{player:{coins:999999,name:"Zoë 😀",ratio:0.5,saved:Date(86400000),visited:["cave","tower","name"]}}',
    );
  });
});
