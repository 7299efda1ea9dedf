import { InputError } from "../../verify/engine/input_error.ts";
import { cgEntry } from "./cg_entry.ts";
import { dgEntry } from "./dg_entry.ts";
import {
  type ConfiguredScheme,
  flagOf,
  type SchemeEntry,
  type SchemeOptions,
} from "./scheme_entry.ts";

/** What `--scheme` may name. A new scheme is one more entry. */
export const SCHEMES: Readonly<Record<string, SchemeEntry>> = {
  cg: cgEntry,
  dg: dgEntry,
};

/** Builds the scheme, refusing any option that it would ignore. */
export function configureScheme(
  name: string,
  degree: number,
  options: SchemeOptions,
): ConfiguredScheme {
  for (const key of Object.keys(options) as (keyof SchemeOptions)[]) {
    if (SCHEMES[name].takes.includes(key)) continue;
    const takers = Object.keys(SCHEMES).filter((other) => SCHEMES[other].takes.includes(key));
    throw new InputError(
      `${flagOf(key)} does not apply to --scheme ${name}, only to ${takers.join(" and ")}`,
    );
  }
  return SCHEMES[name].configure(degree, options);
}
