/** The order in which Python searches a class and its bases, which is called C3. */

/** No real class has this many ancestors. The limit keeps a long chain of them linear. */
const MAX_LENGTH = 100;

/**
 * The order for a class whose bases have these orders. Each undefined is another class of which nothing
 * is known. Where the bases contradict each other, the order ends with one.
 */
export function linearized<Class extends object>(
  own: Class,
  ordersOfBases: readonly (readonly (Class | undefined)[])[],
): (Class | undefined)[] {
  const unknown = new Set<object>();
  const standIn = (): object => {
    const made = {};
    unknown.add(made);
    return made;
  };
  let lists = ordersOfBases.slice(0, MAX_LENGTH).map((order) =>
    order.map((each) => each ?? standIn())
  );
  lists.push(lists.map(([base]) => base));
  const order: (Class | undefined)[] = [own];
  while ((lists = lists.filter(({ length }) => length > 0)).length > 0) {
    // The next is the first head that no list has in its tail.
    const next = lists.map(([head]) => head).find((head) =>
      lists.every((list) => list.lastIndexOf(head) <= 0)
    );
    if (next === undefined || order.length === MAX_LENGTH) return [...order, undefined];
    order.push(unknown.has(next) ? undefined : next as Class);
    for (const list of lists) if (list[0] === next) list.shift();
  }
  return order;
}
