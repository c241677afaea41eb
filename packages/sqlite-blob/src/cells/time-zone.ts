import { SqliteBlobError, show } from "../error.ts";

/** A time zone, as a function that gives its offset from UTC in milliseconds at an instant. */
export type Zone = (instant: number) => number;

export const MS_PER_DAY = 86_400_000;
export const LAST_INSTANT = 8.64e15;

const OFFSET = /^(?:GMT|UTC)?([+\-−])([01]\d|2[0-3])(?::?([0-5]\d))?(?::([0-5]\d))?$/;
const UTC: Zone = () => 0;

// The last zone is cached, because creating an Intl formatter costs as much as a hundred conversions.
let lastNamed: { name: string; zone: Zone } | undefined;

/** @throws SqliteBlobError `UNKNOWN_TIME_ZONE` */
export function zoneNamed(name = "UTC"): Zone {
  if (name === "UTC") return UTC;
  if (name === "local") return localOffset;
  if (lastNamed?.name !== name) {
    const offset = parseOffset(name);
    lastNamed = { name, zone: offset === undefined ? regionalZone(name) : () => offset };
  }
  return lastNamed.zone;
}

/** Parses an offset such as `+08:00`, `-0330` or `GMT+05:53:28` into milliseconds. */
export function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

function localOffset(instant: number): number {
  // Not getTimezoneOffset(), which drops the seconds of the offsets that were in use before standard time.
  const local = new Date(clamp(instant));
  const wall = new Date(0);
  wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
  return wall.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds(), local.getMilliseconds()) - +local;
}

function regionalZone(timeZone: string): Zone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    const advice = 'Use "UTC", "local", an offset such as "+08:00" or a name such as "Europe/Paris".';
    throw new SqliteBlobError("UNKNOWN_TIME_ZONE", `There is no time zone ${show(timeZone)}. ${advice}`);
  }
  return (instant) => {
    const text = format.format(clamp(instant));
    return parseOffset(text.slice(text.indexOf("GMT"))) ?? 0;
  };
}

function clamp(instant: number): number {
  return Math.max(MS_PER_DAY - LAST_INSTANT, Math.min(instant, LAST_INSTANT - MS_PER_DAY));
}

/**
 * Converts the wall-clock time `wall` in `zone` to an instant. As in `Date`, a time that occurs twice gives the earlier
 * instant, and a time that is skipped uses the offset from before the change.
 */
export function instantAt(wall: number, zone: Zone): number {
  const before = zone(wall - MS_PER_DAY);
  if (zone(wall - before) === before) return wall - before;
  const after = zone(wall + MS_PER_DAY);
  return zone(wall - after) === after ? wall - after : wall - before;
}
