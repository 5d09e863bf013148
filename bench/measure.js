const ROUNDS = Number(process.env.ROUNDS ?? 25);

function timeOf(work) {
  const start = process.hrtime.bigint();
  const reported = work();
  return typeof reported?.milliseconds === "number"
    ? reported.milliseconds
    : Number(process.hrtime.bigint() - start) / 1e6;
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median time of each contender, in milliseconds. They take turns, in an order that flips every round, so
 * that a busy machine slows all alike. One that times itself returns `{ milliseconds }`.
 */
function race(contenders, { rounds = ROUNDS, warmUps = 5 } = {}) {
  const entries = Object.entries(contenders);
  const times = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, work] of entries.reverse()) {
      const time = timeOf(work);
      if (round >= 0) times[name].push(time);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

function repeat(count, work) {
  return () => {
    for (let index = 0; index < count; index++) work();
  };
}

/** One line of the report. `atMost` is the target for `ours / theirs`, if there is one. */
function ratio(what, beside, { ours, theirs, unit, atMost }) {
  const figure = (value) => `${Number(value.toPrecision(3))} ${unit}`;
  const value = ours / theirs;
  return {
    what,
    beside,
    measured: `${figure(ours)} / ${figure(theirs)}`,
    result: `${value.toFixed(2)}×`,
    target: atMost ? `≤ ${atMost}×` : "",
    isMet: !atMost || value <= atMost,
  };
}

module.exports = { race, ratio, repeat };
