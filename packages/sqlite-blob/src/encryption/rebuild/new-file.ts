import { viewOf } from "@amfkit/bytes/core";
import { lockPageOf } from "../file.ts";

/** The page types in a pointer map: "Database File Format", section 1.8. */
export const ROOT = 1;
export const FIRST_OVERFLOW = 3;
export const LATER_OVERFLOW = 4;
export const CHILD = 5;
const MAP_ENTRY_BYTES = 5;

/** Takes a finished page, and may change it. */
export type PageSink = (page: Uint8Array, number: number) => void;

/** Hands out the page numbers of a file that is being written, and keeps the pointer maps that auto-vacuum needs. */
export class NewFile {
  readonly pageSize: number;
  readonly usable: number;
  readonly write: PageSink;
  /** The highest page so far. */
  pageCount = 1;
  /** The pointer-map pages by number, if the file has them. */
  readonly #maps: Map<number, Uint8Array> | undefined;

  constructor(layout: { pageSize: number; reserve: number; autoVacuums: boolean }, write: PageSink) {
    this.pageSize = layout.pageSize;
    this.usable = layout.pageSize - layout.reserve;
    this.write = write;
    this.#maps = layout.autoVacuums ? new Map() : undefined;
  }

  allocate(): number {
    do this.pageCount++;
    while (
      this.pageCount === lockPageOf(this.pageSize) ||
      (this.#maps && this.pageCount === this.#mapOf(this.pageCount))
    );
    return this.pageCount;
  }

  /** Records a page's type and parent in the pointer map. */
  link(page: number, kind: number, parent: number): void {
    if (!this.#maps) return;
    const number = this.#mapOf(page);
    const map = this.#maps.get(number) ?? new Uint8Array(this.pageSize);
    this.#maps.set(number, map);
    const at = (page - number - 1) * MAP_ENTRY_BYTES;
    map[at] = kind;
    viewOf(map).setUint32(at + 1, parent);
  }

  writePointerMaps(): void {
    for (const [number, map] of this.#maps ?? []) this.write(map, number);
  }

  /** The first map is page 2, and each is followed by the pages that it describes. */
  #mapOf(page: number): number {
    const span = Math.floor(this.usable / MAP_ENTRY_BYTES) + 1;
    const map = page - ((page - 2) % span);
    return map === lockPageOf(this.pageSize) ? map + 1 : map;
  }
}
