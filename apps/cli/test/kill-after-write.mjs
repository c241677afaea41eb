// Loaded before the command. It kills the process from inside a write, which no signal from outside could time.
// KILL_AFTER is "scratch" for the first write to a file that has no name, or "output" for one that has.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const STDERR = 2;

for (const name of ["writeSync", "writeFileSync"]) {
  const write = fs[name];
  fs[name] = (file, ...rest) => {
    const result = write(file, ...rest);
    if (typeof file !== "number" || file <= STDERR) return result;
    const kind = fs.fstatSync(file).nlink === 0 ? "scratch" : "output";
    if (kind === process.env.KILL_AFTER) process.kill(process.pid, "SIGKILL");
    return result;
  };
}
syncBuiltinESMExports();
