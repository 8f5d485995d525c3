/** The bounds that a comparison's `goal` may set: our figure, given both sides' measurements, and its words. */
const BOUNDS = {
  timesFaster: { figureOf: (our, their) => their.seconds / our.seconds, unit: "times as fast", isLeast: true },
  timesAsLong: { figureOf: (our, their) => our.seconds / their.seconds, unit: "times the time" },
  seconds: { figureOf: (our) => our.seconds, unit: "s" },
  megabytes: { figureOf: (our) => our.megabytes, unit: "MB" },
};

/** One line for each bound of a goal. Without a goal, only the ratio of the times. */
export function verdicts(goal, our, their) {
  const shown = ({ figureOf, unit }) => `${Number(figureOf(our, their).toPrecision(3))} ${unit}`;
  if (!goal) return [shown(BOUNDS.timesFaster)];
  return Object.entries(goal).map(([name, limit]) => {
    const bound = BOUNDS[name];
    const figure = bound.figureOf(our, their);
    const isMet = bound.isLeast ? figure >= limit : figure <= limit;
    return `${shown(bound)}: the goal of at ${bound.isLeast ? "least" : "most"} ${limit} is ${isMet ? "met" : "missed"}`;
  });
}
