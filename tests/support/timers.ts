/** Time that a test moves itself. */

/** Calls `use` with a function that lets milliseconds pass, and runs the timers that come due. */
export async function withFakeTime(use) {
  const real = { setTimeout, clearTimeout };
  const timers = new Map();
  let [now, lastId] = [0, 0];
  globalThis.setTimeout = (run, delay = 0) => (timers.set(++lastId, [now + delay, run]), lastId);
  globalThis.clearTimeout = (id) => timers.delete(id);
  try {
    await use((milliseconds) => {
      now += milliseconds;
      for (const [id, [due, run]] of timers) if (due <= now && timers.delete(id)) run();
    });
  } finally {
    Object.assign(globalThis, real);
  }
}
