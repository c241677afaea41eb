/** One check against the corpus. It passes unless it throws. */
export type Case = [name: string, check: () => void | Promise<void>];

/** What each file in suites/ exports as `cases`. `corpus` is the folder that holds `amf/`, `atf/` and the others. */
export type Suite = (corpus: string) => Iterable<Case>;
