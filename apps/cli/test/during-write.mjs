// Loaded before the command. Just after its first write to an output, it runs the program in DURING_WRITE to its end.
// That variable holds a JSON array of the program and its arguments.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

const write = fs.writeFileSync;
fs.writeFileSync = (...args) => {
  write(...args);
  fs.writeFileSync = write;
  const [program, ...rest] = JSON.parse(process.env.DURING_WRITE ?? "[]");
  delete process.env.DURING_WRITE;
  if (program) spawnSync(program, rest, { stdio: "inherit" });
};
