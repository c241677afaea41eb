// Targets with known faults, for testing that the fuzzer finds them.
import { decode } from "@amfkit/amf";
import { byteMutator } from "../src/engine/mutate-bytes.ts";

const faulty = (run) => () => ({ inputs: 5000, seeds: () => [Uint8Array.of(1, 1)], mutate: byteMutator(), run });
const onMarker = (fault) => faulty((input) => (input[0] === 9 ? fault(input) : "accepted"));

export const TARGETS = {
  throws: onMarker((input) => decode(input)),
  loops: onMarker(() => {
    for (;;);
  }),
  hoards: onMarker(() => {
    for (const hoard = []; ; ) hoard.push(new Array(1_000_000).fill(0.5));
  }),
};
