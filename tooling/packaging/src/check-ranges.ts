// Fails if a package imports something that the oldest sibling in its range lacks.
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { untrueRanges } from "./ranges.ts";

const faults = untrueRanges(workspaceRoot);
if (faults.length === 0) {
  console.log("Each package's oldest accepted siblings export all that it imports.");
} else {
  console.error(faults.join("\n"));
  console.error('Declare each sibling as "workspace:^", and add a changeset for a sibling that has gained an export.');
  process.exitCode = 1;
}
