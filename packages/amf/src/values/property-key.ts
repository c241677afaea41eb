// Building objects quickly without generating code.
//
// An engine remembers, at each `object[name] = value` in the source, the one name that it saw there. While that holds,
// the store takes 3 ns; once a second name passes through, it takes 12. So the first names that prove frequent in a
// process each get a line of their own below, and all later ones share one.
import { isOrdinaryKey, type Properties, setProperty } from "./properties.ts";

const SHARED_SITE = 0;
const UNDECIDED = -1;
const OWN_SITES = 24;
const USES_TO_EARN_A_SITE = 500;

let sitesByName: Map<string, number> | undefined;

/** A property name that is likely to be stored many times. */
export class Key {
  name: string;
  site = UNDECIDED;
  uses = 0;

  constructor(name: string) {
    this.name = name;
  }
}

/** Stores data under any key of an object that has no setters of its own. */
export function store(object: Properties, key: Key, value: unknown): void {
  const name = key.name;
  // Case 0 is SHARED_SITE. The build folds no constant in a file that has imports, and a jump table needs literals.
  // biome-ignore format: the lines are alike on purpose, and read best as a table
  switch (key.site) {
    case 0: object[name] = value; return;
    case 1: object[name] = value; return;
    case 2: object[name] = value; return;
    case 3: object[name] = value; return;
    case 4: object[name] = value; return;
    case 5: object[name] = value; return;
    case 6: object[name] = value; return;
    case 7: object[name] = value; return;
    case 8: object[name] = value; return;
    case 9: object[name] = value; return;
    case 10: object[name] = value; return;
    case 11: object[name] = value; return;
    case 12: object[name] = value; return;
    case 13: object[name] = value; return;
    case 14: object[name] = value; return;
    case 15: object[name] = value; return;
    case 16: object[name] = value; return;
    case 17: object[name] = value; return;
    case 18: object[name] = value; return;
    case 19: object[name] = value; return;
    case 20: object[name] = value; return;
    case 21: object[name] = value; return;
    case 22: object[name] = value; return;
    case 23: object[name] = value; return;
    case 24: object[name] = value; return;
    default: storeUndecided(object, key, value);
  }
}

function storeUndecided(object: Properties, key: Key, value: unknown): void {
  setProperty(object, key.name, value);
  if (++key.uses !== USES_TO_EARN_A_SITE || !isOrdinaryKey(key.name)) return;
  // The engine's own copy of the name, which it recognises by identity.
  key.name = Object.keys({ [key.name]: 0 })[0];
  sitesByName ??= new Map();
  if (!sitesByName.has(key.name) && sitesByName.size < OWN_SITES) sitesByName.set(key.name, sitesByName.size + 1);
  key.site = sitesByName.get(key.name) ?? SHARED_SITE;
}
