// The results as Markdown, for docs/performance.md.
import type { Direction, Result } from "./measure.ts";
import type { Kind } from "./workloads.ts";

const MEANS: Record<string, Kind[]> = {
  "the documents": ["document"],
  "all AMF3": ["document", "AMF3 save", "generated"],
  "the AMF0 saves": ["AMF0 save"],
};

export function tablesOf(results: Result[]): string {
  const directions = new Set(results.map(({ direction }) => direction));
  return [...directions].map((direction) => tableOf(direction, results)).join("\n\n");
}

function tableOf(direction: Direction, all: Result[]): string {
  const results = all.filter((result) => result.direction === direction);
  const rivals = Object.keys(results[0].ratios);
  const head = [direction, "AMF, kB", "Our time, ms", ...rivals];
  const rows = results.map(({ name, byteLength, milliseconds, ratios }) => [
    name,
    (byteLength / 1000).toFixed(0),
    milliseconds.toFixed(2),
    ...rivals.map((rival) => ratios[rival].toFixed(2)),
  ]);
  for (const [title, kinds] of Object.entries(MEANS)) {
    const group = results.filter(({ kind }) => kinds.includes(kind));
    if (group.length === 0) continue;
    const means = rivals.map((rival) => geometricMean(group.map(({ ratios }) => ratios[rival])).toFixed(2));
    rows.push([`**Geometric mean of ${title}**`, "", "", ...means]);
  }
  const rule = `|---|${"--:|".repeat(head.length - 1)}`;
  return [lineOf(head), rule, ...rows.map(lineOf)].join("\n");
}

function lineOf(cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
