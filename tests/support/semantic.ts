/** Code in which a name of each kind is declared, read and called. */

export const SEMANTIC_CODE = `import mod
class Order: pass
def fn(arg, _: mod.T[Order]) -> Order:
    return print(mod, Order, Order(), fn, fn(), a.fn(), arg, arg(), [arg[0]], other)`;

/** For each of those names, the distinct values that `valueAt` gives at its offsets. */
export function usesIn(valueAt) {
  return Object.fromEntries(["mod", "Order", "fn", "arg", "other"].map((name) => [
    name,
    [
      ...new Set(
        [...SEMANTIC_CODE.matchAll(new RegExp(name, "g"))].map(({ index }) => valueAt(index)),
      ),
    ],
  ]));
}
