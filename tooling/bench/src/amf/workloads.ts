import { typed } from "@amfkit/amf";

const CITIES = ["Lisbon", "Osaka", "Quito", "Nairobi", "Tallinn", "Perth", "Calgary"];
const WORDS = ["harbour", "Ünïcödé", "東京都", "lantern", "Привет", "naïve", "😀", "the quick brown fox", "Ελλάδα"];

/** Rows as a database would give them: two integers, a double, a boolean, a null and three strings, two unique. */
export function rows(count: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    id: index,
    name: `Customer ${index}`,
    email: `user${index}@example.com`,
    city: CITIES[index % CITIES.length],
    balance: ((index * 7919) % 1_000_000) / 100 + 0.005,
    visits: (index * 31) % 500,
    active: index % 3 !== 0,
    note: null,
  }));
}

export function typedRows(count: number): object[] {
  return rows(count).map((row) => typed("com.example.Customer", row));
}

/** Articles whose text is mostly not ASCII, from a few characters to a few hundred. */
export function articles(count: number): object[] {
  const words = (seed: number, length: number): string =>
    Array.from({ length }, (_, index) => WORDS[(seed * 7 + index * index) % WORDS.length]).join(" ");
  return Array.from({ length: count }, (_, index) => ({
    title: `${words(index, 3)} ${index}`,
    body: `${index} ${words(index, 10 + (index % 30))}`,
    tags: [WORDS[index % WORDS.length], WORDS[(index >> 2) % WORDS.length]],
    author: { name: `Zoë ${index % 200}` },
  }));
}

/** How many members each kind of record in an event's payload has. */
const RECORD_WIDTHS = [4, 17, 9, 66, 21, 12, 38, 5, 28, 14];

/** Events as a web API lists them: many wide shapes with few objects of each, and values that are mostly addresses. */
export function apiEvents(count: number): object[] {
  const record = (kind: number, id: number): object => {
    const members = Array.from({ length: RECORD_WIDTHS[kind] }, (_, index) => {
      const name = `field_${(index * (kind + 3) + Math.max(kind - 2, 0)) % 97}`;
      const values = [`https://api.example.com/projects/${id}/${name}`, id * 7919 + index, `label ${id}`, null, true];
      return [name, values[index % 2 === 0 ? 0 : (index + id) % values.length]];
    });
    return Object.fromEntries(members);
  };
  return Array.from({ length: count }, (_, id) => {
    const [first, second] = [id % RECORD_WIDTHS.length, (id * id + 1) % RECORD_WIDTHS.length];
    return {
      type: `Event${first}`,
      created: new Date(Date.UTC(2020, 0, 1, 0, id)).toISOString(),
      actor: record(0, id),
      payload: { [`subject${first}`]: record(first, id), [`object${second}`]: record(second, id + count) },
      id: String(1_650_000_000 + id),
    };
  });
}

/** An RTMP `connect`, 100 bytes in AMF0. */
export function command(): unknown[] {
  return ["connect", 1, { app: "live", tcUrl: "rtmp://localhost/live/abc", fpad: false, audioCodecs: 3575 }];
}

export function numbers(count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => Math.sin(index) * 1000);
}
