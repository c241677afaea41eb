import { kindOf } from "../values/kind.ts";
import { ARGUMENTS_SLOT } from "../wire/amf0-numbering.ts";
import { Amf0Encoder } from "./encoder.ts";

/** Writes as Flash does in a version 3 packet: only primitives and a call's argument array stay AMF0. */
export class SwitchingEncoder extends Amf0Encoder {
  protected override writeReferable(value: object): void {
    const isArguments = this.writer.depth === 0 && this.scope.outermost === ARGUMENTS_SLOT && kindOf(value) === "array";
    if (isArguments) super.writeReferable(value);
    else this.writeAsAmf3(value);
  }
}

/** Writes as BlazeDS does in a version 3 reply, where even primitives are AMF3. */
export class AlwaysSwitchingEncoder extends SwitchingEncoder {
  protected override writeAsIs(value: unknown): void {
    if (typeof value === "object" && value !== null) super.writeAsIs(value);
    else this.writeAsAmf3(value);
  }
}
