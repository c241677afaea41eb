const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d):?(\d\d)?)?$/;

/**
 * Parses the text of a `$date`, such as `2010-06-30` or `2010-06-30T12:00:00Z`, to milliseconds since 1970. Returns
 * `undefined` for other text. A time of day needs a zone, because its meaning would otherwise depend on the machine.
 * @example
 * ```ts
 * import { parseDate } from "@amfkit/amf/document";
 *
 * console.log(parseDate("1970-01-01T00:00:01Z")); // => 1000
 * console.log(parseDate("1970-01-01T00:00:01")); // => undefined
 * ```
 */
export function parseDate(text: string): number | undefined {
  const [, day, time = "00:00", zone = "Z", zoneMinutes] = ISO_DATE.exec(text) ?? [];
  if (day === undefined || (zone === "Z") !== (zoneMinutes === undefined)) return undefined;
  const milliseconds = Date.parse(`${day}T${time}${zone === "Z" ? zone : `${zone}:${zoneMinutes}`}`);
  // Engines roll 30 February over into March.
  const isRealDay = new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
  return isRealDay && !Number.isNaN(milliseconds) ? milliseconds : undefined;
}
