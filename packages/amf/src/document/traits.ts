import { OBJECT_PROXY } from "../wire/flex-layout.ts";
import { DYNAMIC, EXTERNALIZABLE } from "../wire/markers.ts";
import type { Habits } from "./habits.ts";

/**
 * Builds short keys for comparing traits. Each name is replaced by a number, because many traits can share one very
 * long name.
 */
export class TraitsIdentities {
  readonly #numbers = new Map<string, number>();

  /** Returns a key that is the same for interchangeable traits. */
  of(header: number, className: string, sealed: readonly string[]): string {
    const numbers = [className, ...sealed].map((name) => {
      if (!this.#numbers.has(name)) this.#numbers.set(name, this.#numbers.size);
      return this.#numbers.get(name);
    });
    return `${header & (DYNAMIC | EXTERNALIZABLE)}:${numbers.join()}`;
  }
}

/** Whether an object of this class is dynamic when it has no `$dynamic` note. */
export function isUsuallyDynamic(className: string, habits: Habits): boolean {
  return className === "" ? !habits.sealedObjects : className === OBJECT_PROXY;
}
