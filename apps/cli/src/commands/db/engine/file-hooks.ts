// sql.js keeps files in memory, where a large database does not fit. These hooks leave only the file names in its file
// system, and serve the WASI and Emscripten system calls that touch content from a Storage.
import type { Storage, StorageFile } from "./storage.ts";

type SystemCall = (...args: never[]) => number;
type Original = (...args: (number | bigint)[]) => number;
export type Imports = Record<"env" | "wasi_snapshot_preview1", Record<string, SystemCall>>;

const EIO = 29;
const SEEK_CUR = 1;
const SEEK_END = 2;
const AT_FDCWD = -100;
const O_RDWR_CREAT = 0o102;
const STAT_SIZE_OFFSET = 24;

interface Handle {
  file: StorageFile;
  position: number;
}

export class FileHooks {
  /** Set once the module is instantiated. */
  memory!: WebAssembly.Memory;
  /** The first error that the storage threw. SQLite itself sees only "I/O error". */
  failure: unknown;
  readonly #storage: Storage;
  readonly #files = new Map<string, StorageFile>();
  readonly #handles = new Map<number, Handle>();
  #imports!: Imports;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** Makes a file exist for SQLite. `path` points to its name, and `mode` to its permissions. */
  add(path: number, mode: number, file: StorageFile): void {
    this.#files.set(this.#textAt(path), file);
    const descriptor = (this.#imports.env.__syscall_openat as Original)(AT_FDCWD, path, O_RDWR_CREAT, mode);
    (this.#imports.wasi_snapshot_preview1.fd_close as Original)(descriptor);
  }

  install(imports: Imports): void {
    this.#imports = imports;
    this.#installNames(imports.env);
    const wasi = imports.wasi_snapshot_preview1;
    this.#onHandle(wasi, "fd_read", (handle, ...vectors: [number, number, number]) =>
      this.#transfer(handle, "read", ...vectors),
    );
    this.#onHandle(wasi, "fd_write", (handle, ...vectors: [number, number, number]) =>
      this.#transfer(handle, "write", ...vectors),
    );
    this.#onHandle(wasi, "fd_seek", (handle, offset: bigint, whence: number, result: number) => {
      const from = whence === SEEK_CUR ? handle.position : whence === SEEK_END ? handle.file.size : 0;
      handle.position = from + Number(offset);
      this.#view().setBigInt64(result >>> 0, BigInt(handle.position), true);
    });
    this.#onHandle(imports.env, "__syscall_ftruncate64", ({ file }, size: bigint) => file.truncate(Number(size)), -EIO);
    after(wasi, "fd_close", (_result, descriptor) => {
      const file = this.#handles.get(descriptor)?.file;
      this.#handles.delete(descriptor);
      if (file && ![...this.#files.values()].includes(file)) file.close();
    });
  }

  #installNames(env: Imports["env"]): void {
    after(env, "__syscall_openat", (descriptor, _folder, path) => {
      const name = this.#textAt(path);
      // Anything else is a device, or a folder that is being synced.
      if (!/dbfile_|etilqs_/.test(name)) return;
      const file =
        this.#files.get(name) ?? (/dbfile_\d+$/.test(name) ? this.#storage.main : this.#storage.createFile());
      this.#files.set(name, file);
      this.#handles.set(descriptor, { file, position: 0 });
    });
    after(env, "__syscall_unlinkat", (_result, _folder, path) => this.#files.delete(this.#textAt(path)));
    after(env, "__syscall_fstat64", (_result, descriptor, stat) =>
      this.#size(this.#handles.get(descriptor)?.file, stat),
    );
    after(env, "__syscall_stat64", (_result, path, stat) => this.#size(this.#files.get(this.#textAt(path)), stat));
  }

  /** Takes over a call whose first argument is one of our descriptors. */
  #onHandle(
    calls: Record<string, SystemCall>,
    name: string,
    answer: (handle: Handle, ...args: never[]) => void,
    failed: number = EIO,
  ): void {
    const original = calls[name] as Original;
    calls[name] = (descriptor: number, ...args: never[]) => {
      const handle = this.#handles.get(descriptor);
      if (!handle) return original(descriptor, ...args);
      try {
        answer(handle, ...args);
        return 0;
      } catch (error) {
        this.failure ??= error;
        return failed;
      }
    };
  }

  #transfer(handle: Handle, direction: "read" | "write", vectors: number, count: number, result: number): void {
    const view = this.#view();
    const start = handle.position;
    for (let at = vectors >>> 0, left = count; left > 0; at += 8, left--) {
      const bytes = new Uint8Array(view.buffer, view.getUint32(at, true), view.getUint32(at + 4, true));
      handle.position += handle.file[direction](bytes, handle.position);
    }
    view.setUint32(result >>> 0, handle.position - start, true);
  }

  #size(file: StorageFile | undefined, stat: number): void {
    if (file) this.#view().setBigInt64((stat >>> 0) + STAT_SIZE_OFFSET, BigInt(file.size), true);
  }

  #view(): DataView {
    return new DataView(this.memory.buffer);
  }

  #textAt(pointer: number): string {
    const bytes = new Uint8Array(this.memory.buffer, pointer >>> 0);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }
}

/** Wraps a system call so that `follow` runs after each successful call. */
function after(calls: Record<string, SystemCall>, name: string, follow: (...values: number[]) => void): void {
  const original = calls[name] as Original;
  calls[name] = (...args: number[]) => {
    const result = original(...args);
    if (result >= 0) follow(result, ...args);
    return result;
  };
}
