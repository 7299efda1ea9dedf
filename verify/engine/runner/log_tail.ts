const MOST_LINES = 30;
const MOST_CHARACTERS = 4000;

/** The end of a log, without the escape sequences of a terminal. */
export function logTail(text: string): string {
  // deno-lint-ignore no-control-regex
  const plain = text.slice(-MOST_CHARACTERS).replace(/\x1b\[[0-9;?]*[A-Za-z]/g, "");
  return plain.trimEnd().split(/\r?\n/).slice(-MOST_LINES).join("\n").replace(/^\n+/, "");
}
