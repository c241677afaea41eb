// Encoding is written as generators that yield the slow work as tasks. `encodeAtf` runs those tasks itself, and a program
// with threads hands them out. The tasks are the same either way, and so are the bytes.

/** A piece of work that depends on nothing else. It is plain data, which `postMessage` can send to another thread. */
export interface AtfTask {
  /** The kind of task. Its values, and the task's other fields, may change between versions of this package. */
  readonly kind: string;
  /** The input. It is often a view of a whole picture, so send `{ ...task, data: task.data.slice() }`. */
  readonly data: Uint8Array;
}

/** Yields lists of tasks that may run at the same time. Pass their results, in the same order, to the next `next()`. */
export type AtfSteps<Result> = Generator<AtfTask[], Result, Uint8Array[]>;

/** Runs several generators side by side, as `Promise.all` does with promises. */
export function* together<Result>(all: AtfSteps<Result>[]): AtfSteps<Result[]> {
  let states = all.map((steps) => steps.next());
  while (states.some(({ done }) => !done)) {
    const results = yield states.flatMap((state) => (state.done ? [] : state.value));
    let taken = 0;
    states = states.map((state, index) => {
      if (state.done) return state;
      taken += state.value.length;
      return all[index].next(results.slice(taken - state.value.length, taken));
    });
  }
  return states.map(({ value }) => value as Result);
}

/** Yields one task and returns its result. */
export function* resultOf<Task extends AtfTask>(task: Task): AtfSteps<Uint8Array> {
  const [result] = yield [task];
  return result;
}
