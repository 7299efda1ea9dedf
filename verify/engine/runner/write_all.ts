/** One write to a pipe or a file may take only part of the bytes. */
export function writeAll(
  target: Pick<Deno.FsFile, "writeSync">,
  content: string | Uint8Array,
): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  for (let written = 0; written < bytes.length;) {
    written += target.writeSync(bytes.subarray(written));
  }
}
