const { setTimeout: sleep } = require("node:timers/promises");

const PATIENCE_MILLISECONDS = 60_000;

/** Retries the assertion until it holds. The limit only keeps a failure from hanging. */
async function eventually(assertion) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}

module.exports = { eventually };
