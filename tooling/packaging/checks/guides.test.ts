import { test } from "vitest";
import { followGuide } from "./manual.ts";
import { projectWith } from "./project.ts";

test("the steps of Retiring a server print what the guide shows", async () => {
  await followGuide("docs/guides/retiring-a-server.md", projectWith("@amfkit/remoting", "@amfkit/cli"));
});
