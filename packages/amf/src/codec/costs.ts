import { ARRAY, BYTES, DATE, DICTIONARY, ENTRY, INSTANCE, ITEM, NAME, OBJECT, TEXT, TRAITS } from "../values/costs.ts";

/** The estimated bytes that each kind of value counts against `maxMemoryBytes`. */
export const Cost: Readonly<
  Record<
    "ARRAY" | "BYTES" | "DATE" | "DICTIONARY" | "ENTRY" | "INSTANCE" | "ITEM" | "NAME" | "OBJECT" | "TEXT" | "TRAITS",
    number
  >
> = { ARRAY, BYTES, DATE, DICTIONARY, ENTRY, INSTANCE, ITEM, NAME, OBJECT, TEXT, TRAITS };
