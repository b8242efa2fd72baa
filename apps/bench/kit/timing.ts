export const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The time of an action and of all the microtasks that follow it, which is where observers run. */
export async function scriptTime(action: () => void): Promise<number> {
  await painted();
  const started = performance.now();
  action();
  for (let turn = 0; turn < 10; turn++) await undefined;
  return performance.now() - started;
}
