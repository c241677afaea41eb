// Runs SQLite on a draft of the input: a copy-on-write view that leaves the real file untouched.
import type { AirDatabase } from "@amfkit/sqlite-blob";
import type { FileReader } from "@amfkit/sqlite-blob/encryption";
import { type AdaptOptions, adaptSchema, airDatabase, type SchemaChange } from "@amfkit/sqlite-blob/sql-js";
import { Failure } from "../../failure.ts";
import { DraftFile } from "./engine/draft-file.ts";
import { Engine } from "./engine/engine.ts";
import { type Input, type InputOptions, withInput } from "./input.ts";

export interface Source extends Input {
  /** The database file, with the changes made so far. */
  draft: DraftFile;
  engine: Engine;
  air: AirDatabase;
  /** The changes that were made to the draft's schema so that stock SQLite reads it correctly. */
  schemaChanges: SchemaChange[];
  /** Restores the file's original schema in the draft. Stock SQLite may misread that, so run no query afterwards. */
  restoreSchema(): void;
}

/** Opens a database for `work`, with a schema that stock SQLite reads as AIR does. */
export function withSource(
  file: string,
  options: InputOptions & AdaptOptions,
  work: (source: Source) => Promise<void>,
): Promise<void> {
  return withInput(file, options, (input) =>
    withEngine(input, (engine, draft) => {
      // With writable_schema on, SQLite tolerates a schema that it cannot parse.
      engine.run("PRAGMA writable_schema = ON");
      const original = [...engine.rows("SELECT sql, rowid, name FROM main.sqlite_master")];
      const schemaChanges = adaptSchema(engine, { target: options.target });
      const restoreSchema = (): void => {
        engine.run("PRAGMA writable_schema = ON");
        for (const [sql, rowid, name] of original) {
          if (!schemaChanges.some((change) => change.name === name)) continue;
          engine.value("UPDATE main.sqlite_master SET sql = ? WHERE rowid = ?", sql, rowid);
        }
      };
      const checkUnchanged = (): void => {
        // A failed read may have been swallowed as a table that SQLite cannot load, so report it now.
        if (engine.failure) throw engine.failure;
        input.checkUnchanged();
      };
      return work({ ...input, draft, engine, air: airDatabase(engine), schemaChanges, restoreSchema, checkUnchanged });
    }),
  );
}

/** The database as one file: with the rows of its write-ahead log, and without an unfinished transaction. */
export function settled(input: Input): Promise<FileReader> {
  return withEngine(input, async (engine, draft) => {
    // The first read makes SQLite recover from the journal. writable_schema makes it tolerate AIR's schema.
    engine.run("PRAGMA writable_schema = ON; SELECT count(*) FROM sqlite_master; PRAGMA main.wal_checkpoint");
    if (engine.failure) throw engine.failure;
    return draft;
  });
}

async function withEngine<Result>(
  { content, companions, scratch }: Input,
  work: (engine: Engine, draft: DraftFile) => Promise<Result>,
): Promise<Result> {
  const draft = new DraftFile(scratch, content);
  // SQLite reads the header while it connects, where the cause of a failure would be lost.
  draft.read(new Uint8Array(1), 0);
  const engine = await Engine.open({
    main: draft,
    companions: new Map(Array.from(companions, ([suffix, file]) => [suffix, new DraftFile(scratch, file)])),
    createFile: () => new DraftFile(scratch),
  });
  try {
    return await work(engine, draft);
  } catch (error) {
    throw error instanceof Failure ? error : (engine.failure ?? error);
  }
}
