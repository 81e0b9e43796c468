/** A budget that runs out after it has been asked so many times, and so alike on every machine. */
export const steps = (most) => {
  let asked = 0;
  return { used: () => asked++ / most, progress: () => undefined };
};
