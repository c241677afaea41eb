import { once } from "node:events";
import { createServer } from "node:http";
import { createGateway, createMemoryBroker, createMemorySessionStore } from "@amfkit/remoting";
import { getRequestListener } from "@hono/node-server";
import { expect, onTestFinished, test } from "vitest";
import { browser, openApplication, servePage } from "./application.ts";

async function listen(listener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server with the page, and a gateway at /poll that answers polls at once and one at /long that holds them. */
async function startSite() {
  let gateways = {};
  const site = {
    publish: (subtopic, body) => gateways["/poll"].publish("chat", body, { subtopic }),
    /** As a new process would, the new gateways know no client and no login. */
    restart() {
      const options = {
        services: { calc: ({ user }) => ({ add: (a, b) => a + b, whoAmI: () => user }) },
        destinations: { chat: { subtopics: true } },
        authenticate: ({ username, password }) => password === "right" && username,
        authorize: ({ kind, subtopic, user }) => kind === "call" || subtopic !== "private" || user === "ada",
        broker: createMemoryBroker(),
        sessions: createMemorySessionStore(),
      };
      const old = gateways;
      gateways = { "/poll": createGateway(options), "/long": createGateway({ ...options, pollWait: 3_600_000 }) };
      for (const gateway of Object.values(old)) gateway.close();
    },
  };
  site.restart();
  const serveGateway = getRequestListener((request) => gateways[new URL(request.url).pathname](request), {
    overrideGlobalObjects: false,
  });
  const origin = await listen((request, response) =>
    (request.method === "POST" ? serveGateway : servePage)(request, response),
  );
  onTestFinished(() => {
    for (const gateway of Object.values(gateways)) gateway.close();
  });
  const app = await openApplication(origin);
  const channel = (name, path) => app.do("channel", name, origin + path, 100);
  return { site, app, channel };
}

async function subscribe(app, channelName, name, subtopic = name) {
  await app.do("subscribe", channelName, name, subtopic);
  await app.hear(`${name} is subscribed`);
}

test("a RemoteObject calls", async () => {
  const { app, channel } = await startSite();
  await channel("calls", "/poll");
  await app.do("call", "calls", "add", [1, 2.5]);
  await app.hear("add gave 3.5");
});

test("a user mistypes a password, corrects it, and gets a private message", async () => {
  const { site, app, channel } = await startSite();
  await channel("chat", "/long");
  await app.do("login", "chat", "ada", "wrong");
  await app.hear("login failed with Client.Authentication");
  await app.do("login", "chat", "ada", "right");
  await app.hear('login gave "success"');
  await subscribe(app, "chat", "private");
  await site.publish("private", "for Ada");
  await app.do("call", "chat", "whoAmI", []);
  await app.hear("private got for Ada", 'whoAmI gave "ada"');
});

test.each([
  ["/poll", "/long"],
  ["/long", "/long"],
])("channels at %s and %s neither silence nor close each other", async (firstPath, secondPath) => {
  const { site, app, channel } = await startSite();
  for (const [name, path] of Object.entries({ first: firstPath, second: secondPath, calls: secondPath })) {
    await channel(name, path);
  }
  await subscribe(app, "first", "a");
  await subscribe(app, "second", "b");
  await app.do("publish", "first", "b", "from the first");
  await app.do("publish", "second", "a", "from the second");
  await app.hear("a got from the second", "b got from the first");

  await app.do("unsubscribe", "a");
  await app.hear("a is not subscribed");
  await site.publish("b", "after the unsubscribe");
  await app.hear("b got after the unsubscribe");

  await app.do("call", "calls", "add", [1, 1]);
  await app.hear("add gave 2");
  await app.do("disconnect", "calls");
  for (const number of [1, 2]) {
    await site.publish("b", number);
    await app.hear(`b got ${number}`);
  }
  expect(app.reports).toEqual([]);
});

test.each(["/poll", "/long"])("a Consumer at %s is told of a gateway's restart, and outlives it", async (path) => {
  const { site, app, channel } = await startSite();
  await channel("chat", path);
  await subscribe(app, "chat", "news");
  await site.publish("news", "before");
  await app.hear("news got before");
  site.restart();
  await app.hear("news is not subscribed", "news is subscribed");
  await site.publish("news", "after");
  await app.hear("news got after");
});

test("a login from a page on another site lasts", async () => {
  const pageSite = await listen((_, response) => response.setHeader("content-type", "text/html").end());
  const gateway = createGateway({
    services: { account: ({ user, login }) => ({ signIn: () => login("ada"), whoAmI: () => user }) },
    cors: { origins: [pageSite] },
    cookie: { sameSite: "none" },
  });
  const url = (await listen(getRequestListener(gateway, { overrideGlobalObjects: false }))).replace(
    "127.0.0.1",
    "localhost",
  );
  const page = await browser.newPage();
  await page.goto(pageSite);
  const call = (operation) =>
    page.evaluate(
      async ([address, body]) => {
        const init = { method: "POST", credentials: "include", headers: { "content-type": "application/xml" }, body };
        return (await fetch(address, init)).text();
      },
      [url, `<amfx ver="3"><body targetURI="account.${operation}"><array length="0"/></body></amfx>`],
    );
  await call("signIn");
  expect(await call("whoAmI")).toContain("<string>ada</string>");
});
