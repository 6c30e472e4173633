/**
 * Uses Date, which every test runner can fake. The absolute value keeps a clock
 * that is set back by an hour from adding an hour to a wait.
 */
export function msSince(time: number): number {
  return Math.abs(Date.now() - time);
}
