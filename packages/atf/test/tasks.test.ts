import { decodeAtf, encodeAtf } from "@amfkit/atf";
import { encodeAtfInSteps, runAtfTask } from "@amfkit/atf/tasks";
import { expect, test } from "vitest";
import { samplePicture } from "../../../samples/src/atf.ts";
import { pictureOf } from "./support/textures.ts";

/** Runs each step's tasks backwards and on copies, as threads might. */
function runElsewhere(steps) {
  let step = steps.next();
  const firstTasks = step.value;
  while (!step.done) {
    const copies = step.value.map((task) => structuredClone({ ...task, data: task.data.slice() }));
    step = steps.next(copies.reverse().map(runAtfTask).reverse());
  }
  return { atf: step.value, firstTasks };
}

test.each([
  { codecs: ["dxt", "etc2"] },
  { format: 1 },
  { format: 0x0d, codecs: ["dxt", "etc1", "pvrtc"], quality: 50 },
])("tasks that run elsewhere give the bytes of encodeAtf with %j", (options) => {
  const picture = samplePicture(64);
  expect(runElsewhere(encodeAtfInSteps(picture, options)).atf).toEqual(encodeAtf(picture, options));
});

// Stripes lie across every seam between bands, and green and alpha tell the bands apart.
const stripes = pictureOf(1024, 1024, (at) => {
  const [x, y] = [at & 1023, at >> 10];
  const shade = x < 64 ? 128 + 100 * Math.sin((x + y) / 5) : 0;
  return [shade, y > 300 && y < 600 ? 40 : 200, 255 - shade, y > 400 && y < 900 ? 170 : 255];
});

test.each(["dxt", "etc1", "pvrtc"])("a large %s picture is several tasks, whose seams do not show", (codec) => {
  const { atf, firstTasks } = runElsewhere(encodeAtfInSteps(stripes, { codecs: [codec], mipmaps: false }));
  const { data } = decodeAtf(atf);
  const errorOfRow = (y) => {
    const misses = data
      .subarray(y * 4096, y * 4096 + 240)
      .map((value, at) => Math.abs(value - stripes.data[y * 4096 + at]));
    return misses.reduce((sum, miss) => sum + miss) / misses.length;
  };
  expect(firstTasks.length).toBeGreaterThan(1);
  expect(Math.max(...[0, 127, 128, 510, 511, 512, 513, 1023].map(errorOfRow))).toBeLessThan(12);
});

test("a task from another version is refused", () => {
  expect(() => runAtfTask({ kind: "astc", data: new Uint8Array() })).toThrow('"astc" is no task');
});
