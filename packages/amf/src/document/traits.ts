import { OBJECT_PROXY } from "../wire/flex-layout.ts";
import { DYNAMIC, EXTERNALIZABLE } from "../wire/markers.ts";
import type { Habits } from "./habits.ts";

/** Tells traits apart by a number for each name, since many of them can refer to one very long name. */
export class TraitsIdentities {
  readonly #numbers = new Map<string, number>();

  /** Equal for traits that a reference could stand in for. */
  of(header: number, className: string, sealed: readonly string[]): string {
    const numbers = [className, ...sealed].map((name) => {
      if (!this.#numbers.has(name)) this.#numbers.set(name, this.#numbers.size);
      return this.#numbers.get(name);
    });
    return `${header & (DYNAMIC | EXTERNALIZABLE)}:${numbers.join()}`;
  }
}

/** What an object with no `$dynamic` note is. */
export function isUsuallyDynamic(className: string, habits: Habits): boolean {
  return className === "" ? !habits.sealedObjects : className === OBJECT_PROXY;
}
