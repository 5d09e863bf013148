function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const substitution = previous[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1);
      current.push(Math.min(substitution, previous[column]! + 1, current[column - 1]! + 1));
    }
    previous = current;
  }
  return previous[to.length]!;
}

function nearest(given: string, valid: readonly string[]): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, given.length / 2) + 0.5;
  for (const candidate of valid) {
    const distance = editDistance(given.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The second half of an "unknown …" message: the nearest valid name, then all of them. */
export function expectedOneOf(given: string, valid: readonly string[]): string {
  if (valid.length === 0) return "There are none to choose from; remove it.";
  const guess = nearest(given, valid);
  return `${guess === undefined ? "" : `Did you mean "${guess}"? `}Expected one of: ${valid.join(", ")}.`;
}
