/**
 * The texture atlases of Starling and HaxeFlixel: the XML that names the sprites on a sheet, and cutting them out.
 * @module
 */
export { looksLikeAtlas } from "./atlas-xml.ts";
export { cutRegion, problemsOf, spriteBoxOf } from "./cut-region.ts";
export { type Atlas, type Box, type Region, readAtlas } from "./read-atlas.ts";
export { pathOfRegion } from "./region-path.ts";
