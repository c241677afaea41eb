import type { Database } from "bun:sqlite";
import type { Row } from "@amfkit/sqlite-blob";
import { airDatabase } from "@amfkit/sqlite-blob/bun";

/** Where a database keeps its textures. */
export interface Layout {
  table: string;
  /** The column that names a texture. */
  key: string;
  /** The column that holds the ATF file. */
  column: string;
}

export interface Textures {
  all(): Iterable<[name: string, atf: Uint8Array]>;
  named(name: string): Uint8Array | undefined;
}

/** Reads the table at each call, so rows that the AIR application adds later are served too. */
export function texturesIn(connection: Database, { table, key, column }: Layout): Textures {
  const air = airDatabase(connection);

  function* select(where?: Row): Generator<[string, Uint8Array]> {
    // The adapter takes AIR's prefix off each blob.
    for (const row of air.select(table, { columns: [key, column], where })) {
      if (row[column] instanceof Uint8Array) yield [String(row[key]), row[column]];
    }
  }

  return {
    all: () => select(),
    named(name): Uint8Array | undefined {
      const [first] = select({ [key]: name });
      return first?.[1];
    },
  };
}
