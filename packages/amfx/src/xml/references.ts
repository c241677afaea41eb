// Entity and character references (XML 1.0, section 4.1).

const PREDEFINED = /* @__PURE__ */ new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);
const NUMERIC = /^#(?:\d+|x[\da-fA-F]+)$/;
const LAST_CODE_POINT = 0x10ffff;

/**
 * What `&name;` stands for, if anything. Unlike in XML, a number may name any code point: BlazeDS writes `&#x0;`,
 * and one reference for each half of a surrogate pair.
 */
export function resolveReference(name: string): string | undefined {
  if (!NUMERIC.test(name)) return PREDEFINED.get(name);
  const code = Number(`0${name.slice(1)}`);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
}
