import { RemotingFault } from "../errors.ts";
import { shown } from "./faults.ts";

type Operation = (...args: unknown[]) => unknown;

/** Finds the operation `name` of `service`, also in its base classes if `isInherited`. It never runs a getter. */
export function operationOf(service: object, name: string, isInherited = false): Operation | undefined {
  if (name.startsWith("_") || name in Object.prototype) return undefined;
  const prototype = Object.getPrototypeOf(service);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  // An instance's own functions are often injected dependencies, such as a logger, so they are not operations.
  let holder = isPlain ? service : prototype;
  while (isInherited && !Object.hasOwn(holder, name) && Object.getPrototypeOf(holder))
    holder = Object.getPrototypeOf(holder);
  const declared = Object.getOwnPropertyDescriptor(holder, name)?.value;
  if (typeof declared !== "function") return undefined;
  // An instance may have replaced its method with a bound or wrapped one.
  const own = Object.getOwnPropertyDescriptor(service, name)?.value;
  return typeof own === "function" ? own : declared;
}

export function missingOperation(service: object, destination: string, name: string): RemotingFault {
  const isInherited = operationOf(service, name, true) !== undefined;
  const advice = isInherited ? " It inherits that method, which counts only with the option inheritedOperations." : "";
  const text = `The destination ${shown(destination)} has no operation ${shown(name)}.${advice}`;
  return new RemotingFault(text, { faultCode: "Server.ResourceUnavailable" });
}
