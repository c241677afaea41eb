import { defineConfig, type Options } from "tsup";
import library from "../../tooling/config/tsup.library.ts";
import internalMembers from "./internal-members.json" with { type: "json" };

// The build shortens these members, because users' minifiers cannot, and `decode` with `encode` has a size budget.
// A name may be listed only if nothing outside this build sees it: no export, no option and no document key.
export default defineConfig({
  ...(library as Options),
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${internalMembers.join("|")})$`);
  },
});
