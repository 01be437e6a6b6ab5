/** Stops V8 from throwing away optimised code between two calls. */

const exemplars = /* @__PURE__ */ new Map<string, object>();

/**
 * Keeps an exemplar of a kind alive for good. Once the last instance of a class is collected, V8
 * forgets its shape and all code that was optimised for it, and the next calls run five times slower.
 */
export function keepShape(kind: string, make: () => object): void {
  if (!exemplars.has(kind)) exemplars.set(kind, make());
}
