// A short campaign on each named target, without coverage, so that it runs in any runtime. It prints a JSON line each.
import { campaign } from "./engine/campaign.ts";
import { TARGETS } from "./targets/index.ts";

const SHARE_OF_FULL_RUN = 1 / 1000;
const FEWEST_INPUTS = 300;

for (const name of process.argv.slice(2)) {
  const target = await TARGETS[name]();
  const inputs = Math.max(target.inputs * SHARE_OF_FULL_RUN, FEWEST_INPUTS);
  const { outcomes, findings } = await campaign(target, { seed: 1, inputs });
  const problems = findings.map(({ problem, input }) => `${problem}: ${Buffer.from(input).toString("hex")}`);
  console.log(JSON.stringify({ name, outcomes, problems }));
}
