/**
 * Like `race`, for work that is awaited and uses up its input. Each contender is `[makeInput, work]`, and only
 * the work is timed. Gives the median milliseconds of one call.
 */
async function raceAsync(contenders, { count, rounds = Number(process.env.ROUNDS ?? 25), warmUps = 5 }) {
  const entries = Object.entries(contenders).map(([name, [make, work]]) => ({ name, make, work, times: [] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { make, work, times } of entries.reverse()) {
      const inputs = Array.from({ length: count }, make);
      // Moves the inputs out of the young generation, or the work would pay for that.
      for (let pass = 0; pass < 2; pass++) globalThis.gc({ type: "minor" });
      const start = performance.now();
      for (const input of inputs) await work(input);
      if (round >= 0) times.push((performance.now() - start) / count);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[rounds >> 1]]),
  );
}

module.exports = { raceAsync };
