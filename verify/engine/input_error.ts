/** Bad usage or bad input. The command line prints its message alone and exits with status 2. */
export class InputError extends Error {
  override name = "InputError";

  /** `place` puts `file:line: ` before the message, which editors and CI logs turn into a link. */
  constructor(message: string, place?: { file: string; line?: number }) {
    const line = place?.line === undefined ? "" : `:${place.line}`;
    super(place ? `${place.file}${line}: ${message}` : message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
