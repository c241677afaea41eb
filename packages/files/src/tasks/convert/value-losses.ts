// What did not survive the writing, found by reading the output back and walking both graphs in step.
import { classOf, entryStep, formatPath, kindOf, layoutOf, type PathStep } from "@amfkit/amf/codec";
import type { FileOptions } from "../../core/options.ts";
import type { Losses } from "./losses.ts";

/** The kinds that AMF0 has a type for. It takes the others by switching to AMF3. */
const AMF0_KINDS = ["object", "array", "ecmaArray", "date", "xmlDocument"];
const CHANGED = "A value reads back differently";

type Members = Record<string, unknown>;

export function findValueLosses(
  given: unknown,
  readBack: unknown,
  { isAmf0, registry }: FileOptions & { isAmf0: boolean },
  losses: Losses,
): void {
  const counterparts = new Map<object, object>();
  const steps: PathStep[] = [];
  const note = (loss: string): void => losses.add(loss, () => formatPath(steps));
  const isDynamicClass = (object: object): boolean => {
    const { className, dynamic } = layoutOf(object, Object.keys(object), classOf(object, registry));
    return className !== "" && dynamic;
  };
  const compareAt = (step: PathStep, before: unknown, after: unknown): void => {
    steps.push(step);
    compare(before, after);
    steps.pop();
  };
  const compareEntries = (before: Map<unknown, unknown>, after: Map<unknown, unknown>): void => {
    const entries = [...after];
    for (const [index, [key, value]] of [...before].entries()) {
      const [keyAfter, valueAfter] = entries[index] ?? [];
      compareAt(entryStep(index, "key"), key, keyAfter);
      compareAt(entryStep(index, "value", key), value, valueAfter);
    }
  };
  const compareContent = (before: object, after: object): void => {
    const kind = kindOf(before);
    if (isAmf0 && (!AMF0_KINDS.includes(kind) || classOf(before, registry)?.external)) {
      note("AMF0 has no type for the value, so it is embedded as AMF3, which readers older than Flash Player 9 refuse");
    }
    if (kind !== kindOf(after)) note(CHANGED);
    else if (kind === "dictionary") compareEntries(before as Map<unknown, unknown>, after as Map<unknown, unknown>);
    else if (!ArrayBuffer.isView(before)) {
      if (kind === "object" && isDynamicClass(before) && !isDynamicClass(after))
        note("A dynamic class becomes a sealed one");
      for (const [index, key] of Object.keys(before).entries()) {
        const step = Array.isArray(before) && key === String(index) ? index : key;
        // The encoder itself warns of an empty name.
        if (Object.hasOwn(after, key) || key !== "") compareAt(step, (before as Members)[key], (after as Members)[key]);
      }
    }
  };
  const compare = (before: unknown, after: unknown): void => {
    if (typeof before !== "object" || before === null || typeof after !== "object" || after === null) {
      if (!Object.is(before, after)) note(CHANGED);
    } else if (!counterparts.has(before)) {
      counterparts.set(before, after);
      compareContent(before, after);
    } else if (counterparts.get(before) !== after) note("A shared value becomes a copy");
  };
  compare(given, readBack);
}
