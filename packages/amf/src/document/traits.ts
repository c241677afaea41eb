import { DYNAMIC, EXTERNALIZABLE } from "../wire/amf3-headers.ts";
import { OBJECT_PROXY } from "../wire/flex-layout.ts";
import type { Habits } from "./habits.ts";

/** Equal for traits that a reference could stand in for. */
export function traitsIdentity(header: number, className: string, sealed: readonly string[]): string {
  return JSON.stringify([header & (DYNAMIC | EXTERNALIZABLE), className, sealed]);
}

/** What an object with no `$dynamic` note is. */
export function isUsuallyDynamic(className: string, habits: Habits): boolean {
  return className === "" ? !habits.sealedObjects : className === OBJECT_PROXY;
}
