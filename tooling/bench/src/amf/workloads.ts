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

/** An RTMP `connect`, 100 bytes in AMF0. */
export function command(): unknown[] {
  return ["connect", 1, { app: "live", tcUrl: "rtmp://localhost/live/abc", fpad: false, audioCodecs: 3575 }];
}

export function numbers(count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => Math.sin(index) * 1000);
}
