/** Stops V8 from throwing away optimised code between two calls. */

const exemplars: object[] = [];

/**
 * Keeps `exemplar` alive for good. Once the last instance of a class is collected, V8 forgets
 * its shape and all code that was optimised for it, and the next calls run five times slower.
 */
export function keepShape(exemplar: object): void {
  exemplars.push(exemplar);
}
