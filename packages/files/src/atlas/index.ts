/**
 * Starling's texture atlases: the XML that names the sprites on a texture, and cutting them out.
 * @module
 */
export { cutRegion } from "./cut-region.ts";
export { type Atlas, type Box, looksLikeAtlas, type Region, readAtlas } from "./read-atlas.ts";
export { pathOfRegion } from "./region-path.ts";
