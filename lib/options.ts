/** Checks on arguments, so that a mistake gets an error that names it. */

/** A value as it should appear in an error message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? `[${value.join(", ")}]` : "an object";
}

/** Throws a `TypeError` that says what `name` should have been. */
export function reject(name: string, expected: string, value: unknown): never {
  throw new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
}

/** Refuses anything but an object whose keys are all in `known`, or have no value. */
export function checkKeys(name: string, object: unknown, known: readonly string[]): void {
  if (typeof object !== "object" || object === null || Array.isArray(object)) {
    reject(name, "an object", object);
  }
  for (const key in object) {
    if (!known.includes(key) && (object as Record<string, unknown>)[key] !== undefined) {
      throw new TypeError(`unknown key ${describe(key)} in ${name}; use ${known.join(", ")}`);
    }
  }
}

/** Returns `value` if it is one of `choices`, or the first choice if it is not given. */
export function choose<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value as T)) return value as T;
  return reject(name, `one of ${choices.map(describe).join(", ")}`, value);
}

/** The choices of a boolean option that is off by default. */
export const OFF_OR_ON: readonly boolean[] = [false, true];

/** Refuses anything but a string. */
export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== "string") reject(name, "a string", value);
}

/** Refuses anything but a whole number from `min` to `max`. */
export function checkInteger(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new RangeError(
    `${name} must be a whole number from ${min} to ${max}, not ${describe(value)}`,
  );
}

/** An object from JSON, whose values are not checked yet. */
export type Fields = Readonly<Record<string, unknown>>;

/** The fields of `value`. Anything but an object has none. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? value as Fields : {};
}
