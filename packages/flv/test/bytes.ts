// Files spelled out from the format, so that no expectation comes from our own encoder.

/** Joins bytes and hex. */
export const bytes = (...parts) =>
  Uint8Array.from(
    parts.flatMap((part) =>
      typeof part === "string" ? (part.match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16)) : [...part],
    ),
  );

export const uint = (size, value) => (value >>> 0).toString(16).padStart(size * 2, "0");
export const key = (text) => bytes(uint(2, text.length), new TextEncoder().encode(text));
export const string = (text) => bytes("02", key(text));
export const number = (value) => bytes("00", new Uint8Array(Float64Array.of(value).buffer).reverse());
export const strict = (...items) => bytes("0a", uint(4, items.length), ...items);

const members = (entries) => entries.flatMap(([name, value]) => [key(name), value]);
export const object = (entries) => bytes("03", ...members(Object.entries(entries)), "000009");
export function ecma(entries, count?) {
  const list = Array.isArray(entries) ? entries : Object.entries(entries);
  return bytes("08", uint(4, count ?? list.length), ...members(list), "000009");
}

export const HEADER = "464c5601 05 00000009 00000000";

export function tag(type, time, ...parts) {
  const body = bytes(...parts);
  const head = [uint(1, type), uint(3, body.length), uint(3, time & 0xffffff), uint(1, time >>> 24), "000000"];
  return bytes(...head, body, uint(4, 11 + body.length));
}

export const metadata = (entries, count?) => tag(18, 0, string("onMetaData"), ecma(entries, count));
export const keyframe = (time) => tag(9, time, "1701000000 aabb");
export const frame = (time) => tag(9, time, "2701000000 cc");

/** What `action` returns, and the codes of the warnings that it gave. */
export function warned(action) {
  const codes = [];
  return [action({ onWarning: ({ code }) => codes.push(code) }), codes];
}

export const failure = (code, more = {}) => ({ name: "AmfError", code, ...more });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
