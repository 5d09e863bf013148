const { basename } = require("node:path");
const Sequencer = require("@jest/test-sequencer").default;

const SLOWEST = /^(babel-7|babel-8|fixture-types|docs|fixtures|examples|readme)\.test\.js$/;

/** Without timings Jest starts the largest files first, and the slowest suites are among the smallest. */
module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    const rank = ({ path }) => (SLOWEST.test(basename(path)) ? 0 : 1);
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
};
