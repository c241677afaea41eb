import { compareEtcWithPeer, compareGpuEncoders, compareJxrEncoder } from "../atf/encoders.ts";
import { benchPicture } from "../atf/picture.ts";

const picture = benchPicture();
await compareGpuEncoders(picture);
await compareJxrEncoder(picture);
await compareEtcWithPeer(picture);
