import { type Command, Option } from "commander";
import { UsageError } from "../../failure.ts";
import {
  classesFlag,
  compactFlag,
  examples,
  formatFlag,
  inPlaceFlag,
  maxDepthFlag,
  maxMemoryBytesFlag,
  maxOutputBytesFlag,
  outputFlag,
} from "../../flags.ts";

const CSV_HELP = `
CSV follows RFC 4180, in UTF-8. It has a heading line, and each row starts with
its rowid if it has one. NULL is an empty field, and numbers and booleans are
unquoted. Text, ISO 8601 dates, and the JSON of bytes and objects are quoted.
Text gets an apostrophe in front if, after any apostrophes, it starts with a tab
or a line break, or its first visible character is =, +, - or @. A spreadsheet
may still show "007" as 7 unless you import the column as text.`;

const EXTRACT_HELP = `
Each file's path is printed. Its extension comes from its content: a known file
type, amf3 for an object, or bin. A table without rowids uses the row's position
and key instead. A ByteArray inside an object is named after the end of its
path. An Object cell that cannot be decoded gets a warning.`;

export function defineDb(program: Command): void {
  const db = program
    .command("db")
    .description("read, edit and convert the SQLite databases of AIR applications")
    .addHelpText("after", "\nAn encrypted database needs its key: 32 hex digits in AMFKIT_DB_KEY, or a --key-file.");

  reader(db, "tables", "list the tables, with AIR's affinity for each column")
    .option("--json", "print JSON")
    .addHelpText("after", examples("amfkit db tables app.db"))
    .action(async (file, flags) => (await import("./tables.ts")).runTables(file, flags));

  decoder(chooser(db, "dump", "print decoded rows as JSON Lines, JSON or CSV"))
    .addOption(outputFlag())
    .addOption(formatFlag(["jsonl", "json", "csv"], "what to write, whatever the output's name (default: jsonl)"))
    .option("--bom", "start CSV with the byte-order mark by which Excel knows UTF-8")
    .option("--keep-going", "warn of an undecodable cell and print it as stored, instead of failing")
    .option("--strict", "count a blob whose prefix has the wrong length as undecodable")
    .addHelpText("after", CSV_HELP)
    .addHelpText(
      "after",
      examples(
        "amfkit db dump app.db -o app.jsonl",
        "amfkit db dump app.db -t notes --time-zone local --format csv -o notes.csv",
      ),
    )
    .action(async (file, flags) => (await import("./dump/run.ts")).runDump(file, flags));

  decoder(opener(db, "get", "print one row, one cell, or a value inside a cell"))
    .argument("<path>", "TABLE[ROWID].COLUMN, and then any path inside the cell")
    .addOption(new Option("--raw", "write the bytes of a blob or ByteArray, without AIR's prefix").conflicts("exact"))
    .option("--exact", "print an AMF value with its class and wire details")
    .addOption(compactFlag())
    .addOption(outputFlag())
    .addHelpText(
      "after",
      examples("amfkit db get app.db 'photos[7].tag.name'", "amfkit db get app.db 'photos[7].image' --raw -o 7.jpg"),
    )
    .action(async (file, path, flags) => (await import("./cell/get.ts")).runDbGet(file, path, flags));

  decoder(copier(reader(db, "set", "change one cell, or a value inside a cell, and nothing else")))
    .argument("<path>", "TABLE[ROWID].COLUMN, and then any path inside the cell")
    .argument("[value]", "what the column's type takes, or null. In an Object column, JSON or a bare word")
    .addOption(new Option("--file <bytes>", "store this file's bytes, as AIR expects them").conflicts("string"))
    .option("-s, --string", "take the value as a string, whatever it looks like")
    .addHelpText(
      "after",
      examples(
        "amfkit db set app.db 'photos[7].image' --file harbour.jpg --in-place",
        "amfkit db set app.db 'photos[7].tag.name' sea -o new.db",
      ),
    )
    .action(async (file, path, value, flags) => (await import("./cell/set.ts")).runDbSet(file, path, value, flags));

  chooser(db, "extract", "write each blob to FOLDER/TABLE/COLUMN/ROWID, and the ByteArrays in an object below that")
    .option("-o, --output <folder>", "where the files go")
    .option("--name <column>", "add this column's value to each file's name")
    .option("--force", "replace files that have other content")
    .option("--strict", "fail on a blob whose prefix has the wrong length")
    .addOption(classesFlag())
    .addOption(maxDepthFlag())
    .addHelpText("after", EXTRACT_HELP)
    .addHelpText("after", examples("amfkit db extract app.db -o pictures -c photos.image --name title"))
    .action(async (file, flags) => (await import("./extract/run.ts")).runExtract(file, flags));

  converter(db, "unwrap", "copy a database without AIR's blob prefixes, for other programs");
  converter(db, "wrap", "copy a database with AIR's prefix on each raw blob, for AIR").option(
    "--objects",
    "also wrap AMF3 objects, unless their column's type is Object",
  );

  copier(reader(db, "decrypt", "copy an encrypted database as a plain one"))
    .addHelpText("after", examples("amfkit db decrypt app.db --key-file app.key -o plain.db"))
    .action(async (file, flags) => (await import("./encryption.ts")).runDecrypt(file, flags));
  copier(reader(db, "encrypt", "copy a plain database in AIR's encrypted format"))
    .addHelpText("after", examples("amfkit db encrypt plain.db --key-file app.key -o app.db"))
    .action(async (file, flags) => (await import("./encryption.ts")).runEncrypt(file, flags));
}

function repeatable(flags: string, description: string): Option {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return new Option(flags, `${description} (repeatable)`).argParser(collect);
}

function opener(db: Command, name: string, description: string): Command {
  return db
    .command(name)
    .description(description)
    .argument("<file>", "the database, or - for standard input")
    .option("--key-file <file>", "a file with the key, as 32 hex digits or 16 bytes (default: AMFKIT_DB_KEY)")
    .addOption(new Option("--key <key>").hideHelp().argParser(refuseKey));
}

function reader(db: Command, name: string, description: string): Command {
  return opener(db, name, description).option("-n, --dry-run", "check and report, but write no file");
}

/** Adds the flags that `decodingOf` reads. */
function decoder(command: Command): Command {
  return command
    .option("--time-zone <zone>", "the time zone of Date columns: local, +08:00, Europe/Paris (default: UTC)")
    .addOption(repeatable("--as <column=type>", "treat a column as if it had this type"))
    .addOption(classesFlag())
    .addOption(maxDepthFlag())
    .addOption(maxOutputBytesFlag())
    .addOption(maxMemoryBytesFlag());
}

/** Rejects --key here, because Commander's error for an unknown option would print the key. */
function refuseKey(): never {
  throw new UsageError("Other users can see arguments, so the key is not one. Use AMFKIT_DB_KEY or --key-file.");
}

function copier(command: Command): Command {
  return command.addOption(outputFlag("the new database")).addOption(inPlaceFlag());
}

function chooser(db: Command, name: string, description: string): Command {
  return reader(db, name, description)
    .addOption(repeatable("-t, --table <name>", "only this table"))
    .addOption(repeatable("-c, --column <name>", "only this COLUMN or TABLE.COLUMN"));
}

function converter(db: Command, direction: "wrap" | "unwrap", description: string): Command {
  const start = `amfkit db ${direction} app.db`;
  return copier(chooser(db, direction, description))
    .option("--strict", "fail on any cell that would get a warning")
    .addHelpText("after", examples(`${start} --dry-run`, `${start} -o new.db`, `${start} -o new.db -c photos.image`))
    .action(async (file, flags) => (await import("./convert/run.ts")).runConvert(direction, file, flags));
}
