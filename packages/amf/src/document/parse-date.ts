const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d):?(\d\d)?)?$/;

/**
 * The milliseconds of a date as `$date` takes it, such as `2010-06-30` or `2010-06-30T12:00:00Z`, or else `undefined`.
 * A time of day needs its zone, since it would otherwise mean something else on each machine.
 */
export function parseDate(text: string): number | undefined {
  const [, day, time = "00:00", zone = "Z", zoneMinutes] = ISO_DATE.exec(text) ?? [];
  if (day === undefined || (zone === "Z") !== (zoneMinutes === undefined)) return undefined;
  const milliseconds = Date.parse(`${day}T${time}${zone === "Z" ? zone : `${zone}:${zoneMinutes}`}`);
  // Engines roll 30 February over into March.
  const isRealDay = new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
  return isRealDay && !Number.isNaN(milliseconds) ? milliseconds : undefined;
}
