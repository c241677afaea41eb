// Only readExternal knows where an application's externalizable ends, and it needs real values, not nodes. So the value
// codec decodes the file once, while this module records where each body ends and where its nested values start.
import type { ClassDefinition, ExternalCodec } from "../../classes/definition.ts";
import { classNamed } from "../../classes/lookup.ts";
import type { ClassRegistry } from "../../classes/registry.ts";
import { AmfError } from "../../errors.ts";
import type { ReadOptions } from "../../options.ts";

export interface ExternalLayout {
  valueOffsets: number[];
  end: number;
}

export class ExternalLayouts {
  readonly #options: ReadOptions;
  readonly #decodeFile: (options: ReadOptions) => void;
  #layouts: Map<number, ExternalLayout> | undefined;
  #failure: unknown;

  constructor(options: ReadOptions, decodeFile: (options: ReadOptions) => void) {
    this.#options = options;
    this.#decodeFile = decodeFile;
  }

  /** The layout of the body that starts at `offset`. */
  at(offset: number): ExternalLayout {
    const layout = (this.#layouts ?? this.#record()).get(offset);
    if (layout) return layout;
    throw this.#failure ?? movedAbout(offset);
  }

  #record(): Map<number, ExternalLayout> {
    const layouts = new Map<number, ExternalLayout>();
    const byAlias = (alias: string): ClassDefinition | undefined => {
      const definition = classNamed(alias, this.#options.registry);
      return definition?.external ? { ...definition, external: recording(definition.external, layouts) } : definition;
    };
    try {
      this.#decodeFile({ ...this.#options, onWarning: undefined, registry: { byAlias } as ClassRegistry });
    } catch (error) {
      this.#failure = error;
    }
    this.#layouts = layouts;
    return layouts;
  }
}

export function movedAbout(offset: number): AmfError {
  return new AmfError("CLASS_FAILED", "An externalizable class does not read its body from front to back", { offset });
}

function recording(codec: ExternalCodec, layouts: Map<number, ExternalLayout>): ExternalCodec {
  return {
    write: codec.write,
    read(instance, source) {
      const { reader } = source;
      const start = reader.position;
      const valueOffsets: number[] = [];
      codec.read(instance, {
        reader,
        read() {
          valueOffsets.push(reader.position);
          return source.read();
        },
        readContent(copy) {
          valueOffsets.push(reader.position);
          source.readContent(copy);
        },
      });
      layouts.set(start, { valueOffsets, end: reader.position });
    },
  };
}
