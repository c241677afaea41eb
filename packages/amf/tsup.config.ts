import { defineConfig, type Options } from "tsup";
import library from "../../tooling/config/tsup.library.ts";

/**
 * Members that the build shortens, because users' minifiers cannot, and `decode` with `encode` has a size budget.
 * A name belongs here only if nothing outside this build sees it: no export, no option, no document key, and nothing
 * in classes/definition.ts, which other copies of the package call.
 */
const INTERNAL_MEMBERS = `
  skip need enter leave claim reserve view capacity remaining entry truncated unknownMarker skipObjectEnd objectEnd
  u16 u29 u32 f64 paddedU29 text16 text29 text32 indexOrName expandedBytes objectCount maxBytes slots nextBase
  readKey readOutermost finishCopies writeString writeAsAmf3 scope take site uses factory definition layout isInOrder
  traitsIndex targets valuesBefore places usual others outermost prefer numbering survey reading readPlace readAll fault
  targetsBefore writeReferable expand`;

export default defineConfig({
  ...(library as Options),
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INTERNAL_MEMBERS.trim().split(/\s+/).join("|")})$`);
  },
});
