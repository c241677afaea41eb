// Puts the script and the style into the page. A browser loads no module from disk, so only then does it work there.
import { createHash } from "node:crypto";
import type { Plugin } from "vite";

const SCRIPT = /<script type="module"[^>]* src="\.\/([^"]+)"><\/script>/;
const STYLE = /<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/;
/**
 * An HTML parser ends the element at the first two, and alters a zero or a carriage return, after which the script no
 * longer has its hash. They occur only in strings, where an escape means the same.
 */
const UNSAFE_IN_HTML = /<(?=\/script|!--)|[\0\r]/gi;

export function oneFile(): Plugin {
  return {
    name: "one-file",
    apply: "build",
    enforce: "post",
    // Vite finishes the script's dynamic imports in a late hook of its own.
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const take = (name: string | undefined): string => {
          const output = bundle[name ?? ""];
          if (!output) throw new Error(`The build has no ${name ?? "script or style"} to put into the page.`);
          delete bundle[output.fileName];
          return output.type === "chunk" ? output.code : Buffer.from(output.source).toString();
        };
        const page = take("index.html");
        const script = take(SCRIPT.exec(page)?.[1]).replace(UNSAFE_IN_HTML, escaped);
        const style = take(STYLE.exec(page)?.[1]);
        const left = Object.keys(bundle);
        if (left.length > 0) throw new Error(`The page would need further files: ${left.join(", ")}.`);
        // The policy allows these two by their hashes, and so still no other script or style.
        const source = page
          .replace("script-src 'self'", `script-src ${hashOf(script)}`)
          .replace("style-src 'self'", `style-src ${hashOf(style)}`)
          .replace(STYLE, () => `<style>${style}</style>`)
          .replace(SCRIPT, () => `<script type="module">${script}</script>`);
        this.emitFile({ type: "asset", fileName: "index.html", source });
      },
    },
  };
}

function escaped(character: string): string {
  return `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}
