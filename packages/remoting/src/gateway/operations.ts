type Operation = (...args: unknown[]) => unknown;

/** The operation that `service` declares under `name`. No getter runs, and nothing inherited counts. */
export function operationOf(service: object, name: string): Operation | undefined {
  if (name.startsWith("_") || name in Object.prototype) return undefined;
  const prototype = Object.getPrototypeOf(service);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  // An instance's own functions are often what it was given to work with, such as a logger or a query function.
  const declared = Object.getOwnPropertyDescriptor(isPlain ? service : prototype, name)?.value;
  if (typeof declared !== "function") return undefined;
  // An instance may have replaced its method with a bound or wrapped one.
  const own = Object.getOwnPropertyDescriptor(service, name)?.value;
  return typeof own === "function" ? own : declared;
}
