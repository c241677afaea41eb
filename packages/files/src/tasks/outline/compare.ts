// Compares two outlines by path. Only values count. Encoding details are ignored: the order of members, integer or
// double, AMF0 or AMF3, and which occurrence of a shared object is written in full.

import type { PathStep } from "@amfkit/amf/document";
import { type Address, Item } from "../../core/item.ts";
import type { FileOptions } from "../../core/options.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { kindOf } from "../../core/outline.ts";
import { targetOf } from "../../core/references.ts";
import { stepsOf, type Trail } from "../../core/trail.ts";
import { LONE_VALUE } from "../inner-file.ts";
import { costOf, type Finding, type Summary, summaryOf, valueText } from "./finding.ts";
import { innerTreeOf, mayHoldAmf, WorkLimits } from "./inner-outlines.ts";

const LIST_TYPES = /array|vector|list|values|collection/i;
/** Estimated memory for a pair's entry in the visited table or the queue. */
const PAIR_COST = 128;
/**
 * Estimated memory for a lazily created node, such as an FLV tag. The outline did not count it, but the comparison
 * keeps it alive.
 */
const LAZY_NODE_COST = 512;
/** The number of matching characters shown before the first difference in two long texts. */
const LEAD_LENGTH = 20;

/**
 * One difference. Its addresses locate the value in the first file, or the value's parent if only the second file has
 * it.
 */
export interface Difference extends Finding {
  first: Summary | undefined;
  second: Summary | undefined;
  /**
   * Set if the path goes through a reference in the first file. The addresses then end at that reference, and this is
   * the second file's value there.
   */
  inPlaceOfReference?: Summary;
}

/** The first reference that a path takes in the first file, and what the second has there. */
type Detour = [reference: Item, other: Item];

type Pair = [first: Item, second: Item, trail: Trail | undefined, detour?: Detour];

interface CompareOptions extends FileOptions {
  /**
   * Returns true for a path to skip, with everything below it. A shared object there is still compared at its other
   * paths.
   */
  isIgnored?(path: PathStep[]): boolean;
}

interface Work {
  options: CompareOptions;
  memory: WorkLimits;
  differences: Difference[];
}

/**
 * Lists the differences. A change inside a shared object is reported once. A value that only one side has is reported
 * without its children.
 */
export function differencesBetween(first: Item, second: Item, options: CompareOptions = {}): Difference[] {
  const work: Work = { options, memory: new WorkLimits("Comparing them", options), differences: [] };
  new Comparison(work, []).run([first, second, undefined]);
  return work.differences;
}

/** Both sides on a line each. Long texts are shown from just before the first character that differs. */
export function sidesOf({ first, second }: Difference, longest: number): [string, string] {
  const [a, b] = [first?.text ?? "", second?.text ?? ""];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  // An even start keeps the digits of a byte together.
  const start = shared < longest ? 0 : (shared - LEAD_LENGTH) & ~1;
  const shown = (side: Summary | undefined): string => {
    if (!side) return "(absent)";
    return valueText(start > 0 ? { ...side, text: `…${side.text?.slice(start)}` } : side, longest);
  };
  const sides: [string, string] = [shown(first), shown(second)];
  return sides[0] === sides[1] ? [`${first?.type} ${sides[0]}`, `${second?.type} ${sides[1]}`] : sides;
}

/** Compares two files, or the inner files of two values. */
class Comparison {
  hasIgnored = false;
  readonly #work: Work;
  readonly #outer: Address[];
  /**
   * Pairs reached through references are deferred, so that a change is reported at the object's own path and the stack
   * stays shallow.
   */
  readonly #queue: Pair[] = [];
  /** The detour of the pair being compared. */
  #detour: Detour | undefined;
  /** The items that each item has been compared with. Most have only one, which is stored without a Set. */
  readonly #partners = new Map<Item, Item | Set<Item>>();

  constructor(work: Work, outer: Address[]) {
    this.#work = work;
    this.#outer = outer;
  }

  run(roots: Pair): void {
    this.#queue.push(roots);
    for (const pair of this.#queue) {
      this.#detour = pair[3];
      this.#compare(pair);
    }
  }

  #compare(pair: Pair): void {
    const [first, second, trail] = pair;
    if (this.#ignores(trail)) return;
    const [a, b] = [first.node, second.node];
    if (isLeaf(a) || isLeaf(b)) {
      if (familyOf(a) === familyOf(b) && a.text === b.text) return;
      if (!this.#comparesInside(pair)) this.#report(first, trail, a, b);
      return;
    }
    if (!this.#isNew(first, second)) return;
    if (familyOf(a) !== familyOf(b) || a.text !== b.text) this.#report(first, trail, a, b);
    for (const { children } of [a, b]) {
      if (!Array.isArray(children)) this.#work.memory.spend(children.length * LAZY_NODE_COST);
    }
    for (const child of reachable(first)) {
      const other = second.childNamed(child.step);
      const below = { before: trail, step: child.step };
      if (!other) this.#report(child, below, targetOf(child).node, undefined);
      else if (child.node.type !== "reference" && other.node.type !== "reference") this.#compare([child, other, below]);
      else
        this.#postpone([
          targetOf(child),
          targetOf(other),
          below,
          this.#detour ?? (child.node.type === "reference" ? [child, other] : undefined),
        ]);
    }
    for (const other of reachable(second)) {
      if (first.childNamed(other.step)) continue;
      this.#report(first, { before: trail, step: other.step }, undefined, targetOf(other).node);
    }
  }

  #ignores(trail: Trail | undefined): boolean {
    if (!this.#work.options.isIgnored?.(stepsOf(trail))) return false;
    this.hasIgnored = true;
    return true;
  }

  #postpone(pair: Pair): void {
    this.#work.memory.spend(PAIR_COST);
    this.#queue.push(pair);
  }

  #isNew(first: Item, second: Item): boolean {
    const known = this.#partners.get(first);
    if (known === second || (known instanceof Set && known.has(second))) return false;
    this.#work.memory.spend(PAIR_COST);
    if (known instanceof Set) known.add(second);
    else this.#partners.set(first, known ? new Set([known, second]) : second);
    return true;
  }

  /** If both values hold AMF, compares their contents. Returns true if that accounts for their difference. */
  #comparesInside([first, second, trail]: Pair): boolean {
    if (!mayHoldAmf(first.node) || !mayHoldAmf(second.node)) return false;
    if (!this.#isNew(first, second)) return true;
    const { options, memory, differences } = this.#work;
    const place = { path: stepsOf(trail), level: this.#outer.length };
    const a = innerTreeOf(first.node, place, options, memory);
    const b = a && innerTreeOf(second.node, place, options, memory);
    if (!a || !b || a.way.length !== b.way.length) return false;
    const countBefore = differences.length;
    const innerTrail = a.way.length > place.path.length ? { before: trail, step: LONE_VALUE } : trail;
    const inner = new Comparison(this.#work, [...this.#outer, first.address]);
    inner.run([new Item(a.root), new Item(b.root), innerTrail]);
    for (const difference of this.#detour ? differences.slice(countBefore) : []) {
      Object.assign(difference, this.#whereIs(first));
    }
    this.hasIgnored ||= inner.hasIgnored;
    return differences.length > countBefore || inner.hasIgnored;
  }

  /**
   * Locates a difference. Behind a reference, it marks the reference, because the target may be equal in both files at
   * its own path.
   */
  #whereIs(place: Item): Pick<Difference, "addresses" | "inPlaceOfReference"> {
    const [reference = place, other] = this.#detour ?? [];
    return {
      addresses: [...this.#outer, reference.address],
      ...(other && { inPlaceOfReference: summaryOf(other.node) }),
    };
  }

  #report(place: Item, trail: Trail | undefined, a: OutlineNode | undefined, b: OutlineNode | undefined): void {
    if (this.#ignores(trail)) return;
    const finding = { path: stepsOf(trail), ...this.#whereIs(place) };
    this.#work.memory.spend(costOf(finding));
    this.#work.differences.push({ ...finding, first: a && summaryOf(a), second: b && summaryOf(b) });
  }
}

/** Of several members with one name, a path leads to the last. */
function reachable(parent: Item): Item[] {
  return parent.children.filter((child) => parent.childNamed(child.step) === child);
}

function isLeaf(node: OutlineNode): boolean {
  return kindOf(node) !== undefined || ["reference", "unsupported", "unreadable"].includes(node.type);
}

/** A node's type without encoding details. For example, integers and doubles are both numbers. */
function familyOf(node: OutlineNode): string {
  if (isLeaf(node) || node.type === "dictionary") return kindOf(node) ?? node.type;
  return LIST_TYPES.test(node.type) ? "list" : "object";
}
