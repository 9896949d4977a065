/**
 * Asked after each step whether to finish. A step is a fixed amount of work, about a tenth of a
 * millisecond. `bestCost` is Infinity until there is a valid result.
 */
export type Stop = (step: number, bestCost: number) => boolean;

export function afterSteps(limit: number): Stop {
  return (step) => step >= limit;
}
