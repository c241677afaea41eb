// The entry point of a worker thread, built as dist/atf-worker.js. It imports lazily, as the commands do: a static import
// would make the bundler split up the chunk that every command loads at start-up.
export {};

(await import("./serve.ts")).serve();
