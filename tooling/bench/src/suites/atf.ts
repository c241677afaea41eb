import { compareDxt } from "../atf/dxt.ts";
import { compareJpegXr } from "../atf/jpeg-xr.ts";
import { compareMobileCodecs } from "../atf/mobile.ts";
import { benchPicture, withoutAlpha } from "../atf/picture.ts";

const picture = benchPicture();
await compareDxt("DXT1", withoutAlpha(picture));
await compareDxt("DXT5", picture);
await compareMobileCodecs();
await compareJpegXr(picture);
