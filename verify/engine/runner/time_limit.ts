/** A longer delay overflows, and the timer would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function afterTimeLimit(seconds: number, action: () => void): ReturnType<typeof setTimeout> {
  return setTimeout(action, Math.min(1000 * seconds, LONGEST_TIMER));
}
