import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

/** The memory that is in use after a garbage collection. */
export function liveBytes(): number {
  collectGarbage();
  return getHeapStatistics().used_heap_size;
}
