import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { type Bytes, type JOBS, type Job, type JobName, type Reply, runJob } from "./jobs.ts";

interface Waiting extends Job {
  resolve(result: Bytes): void;
  reject(error: Error): void;
}

type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
type ResultOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

/** A thread takes tens of milliseconds to start, so one is added only for each so many bytes of work. */
const BYTES_PER_THREAD = 256 << 10;

/** Runs jobs on worker threads, first come first served. With one thread, or little work, it runs them itself. */
export class Pool {
  /** The most jobs that run at once. */
  readonly size: number;
  readonly #queue: Waiting[] = [];
  /** Each thread, and the job that it is busy with. */
  readonly #workers = new Map<Worker, Waiting | undefined>();
  #bytesOfWork = 0;

  constructor(size: number) {
    this.size = size;
  }

  /** `bytesOfWork` is the size of what the job reads or makes, whichever is larger. */
  async run<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    bytesOfWork = input.data.length,
  ): Promise<ResultOf<Name>> {
    this.#bytesOfWork += bytesOfWork;
    const hadThreads = this.#workers.size > 0;
    this.#startThreads();
    // The job that starts the first threads runs here while they load. It is often the decoding of a lone picture.
    if (!hadThreads) return runJob({ name, input }) as ResultOf<Name>;
    const result = await new Promise<Bytes>((resolve, reject) => {
      this.#queue.push({ name, input, resolve, reject });
      this.#dispatch();
    });
    return result as ResultOf<Name>;
  }

  /** Calls `work` for all items at once. With one thread they take turns, so that progress is shown between them. */
  async map<Item, Result>(items: Item[], work: (item: Item) => Promise<Result>): Promise<Result[]> {
    if (this.size > 1) return Promise.all(items.map(work));
    const results: Result[] = [];
    for (const item of items) results.push(await work(item));
    return results;
  }

  /** Drops the jobs that are unfinished, and ends the threads. */
  async close(): Promise<void> {
    const workers = [...this.#workers.keys()];
    this.#queue.length = 0;
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #startThreads(): void {
    const wanted = Math.min(this.size, Math.floor(this.#bytesOfWork / BYTES_PER_THREAD));
    while (wanted > 1 && this.#workers.size < wanted) this.#start();
  }

  #dispatch(): void {
    for (const [worker, current] of this.#workers) {
      if (current || this.#queue.length === 0) continue;
      const job = this.#queue.shift() as Waiting;
      this.#workers.set(worker, job);
      // Sending a view would copy all of the memory behind it.
      const data = new Uint8Array(job.input.data);
      worker.postMessage({ name: job.name, input: { ...job.input, data } }, [data.buffer]);
    }
  }

  #start(): void {
    const worker = new Worker(new URL("./atf-worker.js", import.meta.url));
    worker.on("message", (reply: Reply) => {
      const job = this.#workers.get(worker);
      if (!job) return;
      this.#workers.set(worker, undefined);
      this.#dispatch();
      if ("result" in reply) job.resolve(reply.result);
      else job.reject(new Error(reply.failure));
    });
    // The thread has died, as when it runs out of memory. Its job fails, and another thread takes its place.
    worker.on("error", ({ message }: Error) => {
      this.#workers.get(worker)?.reject(new Error(`A worker thread failed (${message}). Try --jobs 1.`));
      this.#workers.delete(worker);
      if (this.#queue.length > 0) this.#startThreads();
      this.#dispatch();
    });
    this.#workers.set(worker, undefined);
  }
}

/** Runs `work` with a pool of `jobs` threads, by default one for each core. */
export async function withPool<Result>(
  { jobs = availableParallelism() }: { jobs?: number },
  work: (pool: Pool) => Promise<Result>,
): Promise<Result> {
  // Node's permission model forbids threads unless it is started with --allow-worker.
  const pool = new Pool(process.permission?.has("worker") === false ? 1 : jobs);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
