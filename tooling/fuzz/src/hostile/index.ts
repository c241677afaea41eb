import { AMF_FLOODS } from "./amf-floods.ts";
import { BOMBS } from "./bombs.ts";
import { CLAIMS } from "./claims.ts";
import { FILE_FLOODS } from "./file-floods.ts";
import { KEYS } from "./keys.ts";
import { NESTING } from "./nesting.ts";
import { OTHER_FLOODS } from "./other-floods.ts";
import { REMOTING_FLOODS, REMOTING_MEMORY } from "./remoting-memory.ts";
import type { Scenario } from "./scenario.ts";
import { SHARING } from "./sharing.ts";

/** Quick enough for every test run, unlike the floods. */
export const ATTACKS: Record<string, Scenario> = {
  ...NESTING,
  ...CLAIMS,
  ...KEYS,
  ...SHARING,
  ...BOMBS,
};

export const SCENARIOS: Record<string, Scenario> = {
  ...ATTACKS,
  ...AMF_FLOODS,
  ...OTHER_FLOODS,
  ...FILE_FLOODS,
  ...REMOTING_MEMORY,
  ...REMOTING_FLOODS,
};
