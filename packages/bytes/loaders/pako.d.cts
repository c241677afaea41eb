declare function load(): typeof import("pako");
export = load;
