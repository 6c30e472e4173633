// Which files have no steps unless the reader asks for them.

const RECIPE_HELPER = /(^|\/)recipes\/(shared|short\/helpers)\//;
const EXERCISE_HARNESS = /(^|\/)exercises\/([^/]+|[^/]+\/checks\.ts)$/;

/** The function of the harness that runs an exercise's checks in turn. */
export const CHECK_RUNNER = "runChecks";

/** The function that reruns checks in silence, to look for a stray log line. */
export const TRIAL_RUNNER = "strayLines";

export function isHelper(file: string): boolean {
  return RECIPE_HELPER.test(file) || isHarness(file);
}

export function isHarness(file: string): boolean {
  return EXERCISE_HARNESS.test(file);
}

/** The recipe `wraps` counts as a helper when a helper calls it. */
export function servesHelpers(file: string): boolean {
  return file.endsWith("recipes/wraps.ts");
}
