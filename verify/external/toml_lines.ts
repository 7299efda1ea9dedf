import { parse } from "npm:smol-toml@1.9.1";
import type { KeyPath } from "./config_schema.ts";

export function valueAt(document: unknown, path: KeyPath): unknown {
  return path.reduce(
    (inner, key) => (inner as Record<PropertyKey, unknown> | undefined)?.[key],
    document,
  );
}

/**
 * The line on which a key is defined or, for a missing key, the table that lacks it. The parser
 * keeps no positions, so this bisects for the shortest beginning of the text that has the key.
 */
export function lineOfKey(text: string, path: KeyPath): number | undefined {
  if (path.length === 0) return undefined;
  const lines = text.split("\n");
  const definedBy = (count: number): boolean => {
    // A beginning that ends inside a value does not parse, and grows until it does.
    for (let end = count; end <= lines.length; end++) {
      try {
        return valueAt(parse(`${lines.slice(0, end).join("\n")}\n`), path) !== undefined;
      } catch {
        continue;
      }
    }
    return false;
  };
  if (!definedBy(lines.length)) return lineOfKey(text, path.slice(0, -1));
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (definedBy(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
