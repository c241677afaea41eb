export default { entry: ["src/engine/random.ts"], format: "esm" };
