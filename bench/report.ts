export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** "median (least to most)". */
export function spread(values: number[], unit: string, digits = 2): string {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  );
  return `${middle}${unit} (${least} to ${most})`;
}

/** Prints one row. A missed budget makes the run's exit code 1. */
export function report(measure: string, result: string, budget = '', met = true): void {
  if (!met) process.exitCode = 1;
  console.log(`| ${measure} | ${result} | ${budget}${met ? '' : ' **missed**'} |`);
}

export function reportRatio(
  measure: string,
  pairs: [base: number, ours: number][],
  budget?: number,
  unit = 'ms',
): void {
  const ratios = pairs.map(([base, ours]) => ours / base);
  const [base, ours] = [0, 1].map((side) =>
    median(pairs.map((pair) => pair[side]!)).toPrecision(4),
  );
  const result = `${spread(ratios, '×')}, ${+ours!} against ${+base!} ${unit}`;
  report(measure, result, budget ? `${budget}×` : '', !budget || median(ratios) <= budget);
}

/** Measures two things in turn, swapping the order each round so that drift favours neither. */
export async function alternate<Side, Result>(
  rounds: number,
  [base, ours]: Side[],
  measure: (side: Side) => Promise<Result>,
): Promise<[Result, Result][]> {
  const pairs: [Result, Result][] = [];
  for (let round = 0; round < rounds; round++) {
    const first = await measure(round % 2 ? ours! : base!);
    const second = await measure(round % 2 ? base! : ours!);
    pairs.push(round % 2 ? [second, first] : [first, second]);
  }
  return pairs;
}
