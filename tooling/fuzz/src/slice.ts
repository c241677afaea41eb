// A short campaign on every target, without coverage, so that it runs in any runtime. It prints a JSON line for each.
import { campaign } from "./engine/campaign.ts";
import { TARGETS } from "./targets/index.ts";

const SHARE_OF_FULL_RUN = 1 / 1000;
const FEWEST_INPUTS = 300;

for (const [name, load] of Object.entries(TARGETS)) {
  const target = await load();
  const inputs = Math.max(target.inputs * SHARE_OF_FULL_RUN, FEWEST_INPUTS);
  const { outcomes, findings } = await campaign(target, { seed: 1, inputs });
  const problems = findings.map(({ problem, input }) => `${problem}: ${Buffer.from(input).toString("hex")}`);
  console.log(JSON.stringify({ name, outcomes, problems }));
}
