import { instantAt, LAST_INSTANT, MS_PER_DAY, parseOffset, type Zone } from "./time-zone.ts";

const UNIX_EPOCH_DAY = 2_440_587.5;

/** The Julian day of a wall-clock time, given in milliseconds from 1970. */
export function julianDayOf(wall: number): number {
  // A single division rounds only once, and gives exactly the same number as SQLite's julianday().
  return (wall + UNIX_EPOCH_DAY * MS_PER_DAY) / MS_PER_DAY;
}

export function wallTimeOf(julianDay: number): number {
  // A day's fraction is seldom exact, so truncating would lose a millisecond half of the time.
  return Math.round((julianDay - UNIX_EPOCH_DAY) * MS_PER_DAY);
}

/** The date of a Julian day, or `undefined` if it is outside the range of `Date`. */
export function dateOfJulianDay(julianDay: number, zone: Zone): Date | undefined {
  const wall = wallTimeOf(julianDay);
  if (!Number.isFinite(wall)) return undefined;
  const instant = instantAt(wall, zone);
  return Math.abs(instant) <= LAST_INSTANT ? new Date(instant) : undefined;
}

const DATE_TEXT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d(?:\.\d+)?))? ?(Z|[+-][\d:]+)?)?$/i;

/** Parses the ISO 8601 forms that SQLite's date functions accept. Text without an offset is taken to be in `zone`. */
export function dateOfText(text: string, zone: Zone): Date | undefined {
  const match = DATE_TEXT.exec(text.trim());
  if (!match) return undefined;
  const [, day, time = "00:00", seconds = "0", suffix] = match;
  const minute = new Date(`${day}T${time}Z`);
  // Some engines roll 30 February over into March.
  if (minute.getUTCDate() !== Number(day.slice(8)) || +seconds >= 60) return undefined;
  const wall = minute.getTime() + Math.round(+seconds * 1000);
  if (suffix === undefined) return new Date(instantAt(wall, zone));
  const offset = suffix.toUpperCase() === "Z" ? 0 : parseOffset(suffix);
  return offset === undefined ? undefined : new Date(wall - offset);
}

/** What ActionScript's `Date.toString()` gives: `Thu Oct 2 08:00:00 GMT+0800 2008`. */
export function actionScriptText(instant: number, zone: Zone): string {
  const offset = zone(instant);
  const [weekday, day, month, year, time] = new Date(instant + offset).toUTCString().split(/,? /);
  const hoursAndMinutes = new Date(Math.abs(offset)).toISOString().slice(11, 16).replace(":", "");
  return `${weekday} ${month} ${Number(day)} ${time} GMT${offset < 0 ? "-" : "+"}${hoursAndMinutes} ${Number(year)}`;
}
