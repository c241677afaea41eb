import { expose } from "comlink";
import { Inspector } from "./model/inspector.ts";

expose(new Inspector());
