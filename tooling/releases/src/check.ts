// Fails if the build lacks anything that a release offered. The optional argument is another built checkout.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { Checkout } from "./checkout.ts";
import { releases } from "./records.ts";
import { allHelpOf, lostFromHelp } from "./surface/command.ts";
import { lostFromLibraries } from "./surface/libraries.ts";

const checkout = new Checkout(resolve(process.argv[2] ?? workspaceRoot));
const help = allHelpOf(checkout);

for (const { name, folder } of releases()) {
  const losses = [
    ...(await lostFromLibraries(folder, checkout)),
    ...lostFromHelp(readFileSync(join(folder, "help.txt"), "utf8"), help),
  ];
  if (losses.length === 0) {
    console.log(`The build has all that release ${name} offered.`);
    continue;
  }
  console.error(
    `Release ${name} offered these, and the build does not:\n${losses.map((loss) => `  ${loss}\n`).join("")}`,
  );
  console.error("Programs rely on them, so put them back. What is no longer wanted can be marked @deprecated.");
  process.exitCode = 1;
}
