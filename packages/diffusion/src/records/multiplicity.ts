// How often a field repeats in its record, or a record in its message.
import { DiffusionError, quote } from "../error.ts";

/** An exact count, or a range such as `"0..1"`, `"1..5"` or `"0..*"`. A maximum of `-1` is the same as `*`. */
export type Multiplicity = number | `${number}..${number | "*"}`;

/** A named field or record that occurs from `min` to `max` times. */
export interface Repeated {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

export function invalidMetadata(message: string): DiffusionError {
  return new DiffusionError("INVALID_METADATA", message);
}

export function repeated(name: string, multiplicity: Multiplicity = 1): Repeated {
  if (typeof name !== "string" || name === "") throw invalidMetadata(`A name must be text, but got ${quote(name)}.`);
  const [, low, high = low] = /^(\d{1,9})(?:\.\.(\d{1,9}|\*|-1))?$/.exec(String(multiplicity)) ?? [];
  const min = Number(low);
  const max = high === "*" || high === "-1" ? Infinity : Number(high);
  if (min <= max && max > 0) return { name, min, max };
  throw invalidMetadata(
    `The multiplicity of ${quote(name)} must be a count or a range such as "0..*", but got ${quote(multiplicity)}.`,
  );
}

/** Checks that the members of `parent` can be told apart by position alone, since their names are never sent. */
export function checkMembers(members: readonly Repeated[], parent: string): void {
  if (members.length === 0) throw invalidMetadata(`${parent} must have at least one member.`);
  const names = new Set<string>();
  members.forEach(({ name, min, max }, index) => {
    if (names.has(name)) throw invalidMetadata(`${parent} has two members named ${quote(name)}.`);
    names.add(name);
    if (min !== max && index < members.length - 1) {
      throw invalidMetadata(`${parent} lets ${quote(name)} vary in number, which only its last member may.`);
    }
  });
}

/** Assigns `values` to `members` in order. Each member takes up to its maximum. */
export function distribute<Value>(values: readonly Value[], members: readonly Repeated[], parent: string): Value[][] {
  let taken = 0;
  const shares = members.map((member) => {
    const share = values.slice(taken, taken + member.max);
    taken += share.length;
    checkCount(member, share.length, parent);
    return share;
  });
  // What is left over is reported as too many of the last member.
  const last = members.length - 1;
  checkCount(members[last], shares[last].length + values.length - taken, parent);
  return shares;
}

/** What a caller gave for `member`, one value or several, padded to its minimum. */
export function padded<Value>(
  given: Value | readonly Value[] | undefined,
  member: Repeated,
  filler: Value,
  parent: string,
): Value[] {
  const values: Value[] = given === undefined ? [] : Array.isArray(given) ? [...given] : [given as Value];
  while (values.length < member.min) values.push(filler);
  checkCount(member, values.length, parent);
  return values;
}

/** What `values` holds for each of `members`. Only own properties count, so any name is safe. */
export function byMember<Value>(
  values: Readonly<Record<string, Value>>,
  members: readonly Repeated[],
  parent: string,
): (Value | undefined)[] {
  for (const name of Object.keys(values)) indexOfMember(members, name, parent);
  return members.map(({ name }) => (Object.hasOwn(values, name) ? values[name] : undefined));
}

export function indexOfMember(members: readonly Repeated[], name: string, parent: string): number {
  const index = members.findIndex((member) => member.name === name);
  if (index >= 0) return index;
  const names = members.map((member) => quote(member.name)).join(", ");
  throw new DiffusionError("UNKNOWN_FIELD", `${parent} has no ${quote(name)}, only ${names}.`);
}

function checkCount({ name, min, max }: Repeated, count: number, parent: string): void {
  if (count >= min && count <= max) return;
  const bound = min === max ? `exactly ${min}` : count < min ? `at least ${min}` : `at most ${max}`;
  throw new DiffusionError("INVALID_RECORD", `${parent} must have ${bound} of ${quote(name)}, but has ${count}.`);
}
