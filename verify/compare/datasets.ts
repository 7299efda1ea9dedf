import { countText } from "../engine/number_text.ts";
import type { DataArray, DataColumn, Dataset, DataTable, FileMesh } from "../formats/dataset.ts";
import { sizeOf } from "../formats/limits.ts";
import { cellCentres } from "../formats/select.ts";
import { withUniqueNames } from "../formats/source.ts";
import { quoted } from "../formats/text.ts";
import { type FieldComparison, mismatch } from "./comparison.ts";
import { matchMeshes, type MeshMatch, placeText } from "./match_meshes.ts";
import { DEFAULT_RTOL, type Rules, type Settings } from "./rules.ts";
import { compareValues, type FieldPair, largestMagnitude } from "./values.ts";

interface Named {
  readonly name: string;
}

/** Pairs by name, and then by name in any letter case where that leaves no choice. */
function pairUp<T extends Named>(
  actual: readonly T[],
  expected: readonly T[],
): [T | undefined, T | undefined][] {
  const unpaired = new Map(actual.map((item) => [item.name, item]));
  const take = (name: string): T | undefined => {
    const item = unpaired.get(name);
    unpaired.delete(name);
    return item;
  };
  const exact = expected.map(({ name }) => take(name));
  const fold = ({ name }: Named): string => name.normalize().toLowerCase();
  const left = Map.groupBy(unpaired.values(), fold);
  const wanted = Map.groupBy(expected.filter((_, i) => !exact[i]), fold);
  const pairs = expected.map((item, i): [T | undefined, T] => {
    const only = left.get(fold(item))?.length === 1 && wanted.get(fold(item))?.length === 1;
    return [exact[i] ?? (only ? take(left.get(fold(item))![0].name) : undefined), item];
  });
  return [...pairs, ...[...unpaired.values()].map((item): [T, undefined] => [item, undefined])];
}

function reordered(values: Float64Array, order: Int32Array): Float64Array {
  const width = values.length / order.length;
  return values.map((_, at) => values[order[Math.floor(at / width)] * width + at % width]);
}

function indexText(index: number, shape: readonly number[]): string {
  const indices = shape.map((length, axis) =>
    Math.floor(index / sizeOf(shape.slice(axis + 1))) % length
  );
  return shape.length === 0 ? "its value" : `[${indices.join(", ")}]`;
}

/** Compares everything in two files. */
export class DatasetComparer {
  readonly fields: FieldComparison[] = [];
  readonly warnings: string[] = [];
  #match: MeshMatch | undefined;
  #centres: Float64Array | undefined;

  constructor(
    private readonly actual: Dataset,
    private readonly expected: Dataset,
    private readonly rules: Rules,
    private readonly file?: string,
  ) {}

  run(): this {
    const { actual, expected } = this;
    this.warnings.push(...new Set([...actual.warnings, ...expected.warnings]));
    this.#meshes();
    // A lone table that its file does not name can only be meant for the other lone table.
    const lone = actual.tables.length === 1 && expected.tables.length === 1 &&
      [actual, expected].some(({ tables }) => tables[0].name === "table 1");
    const tables = lone
      ? [[actual.tables[0], expected.tables[0]]]
      : pairUp(actual.tables, expected.tables);
    for (const [a, e] of tables) this.#tables(a, e, tables.length > 1);
    this.#each(
      pairUp(actual.arrays, expected.arrays),
      (a, e, settings) => this.#arrays(a, e, settings),
    );

    const labels = ({ labels = new Map() }: Dataset): (Named & { text: string })[] =>
      [...labels].map(([name, text]) => ({ name, text }));
    this.#each(
      pairUp(labels(actual), labels(expected)),
      (a, { name, text }) =>
        this.#verdict(
          name,
          a.text === text ? undefined : `${quoted(a.text)}, expected ${quoted(text)}`,
        ),
    );
    for (const name of new Set([...actual.unread ?? [], ...expected.unread ?? []])) {
      if (!this.rules.for([name], this.file).ignore) {
        this.#verdict(name, "cannot be read, so it is not compared; --ignore leaves it out");
      }
    }
    this.#messages();
    return this;
  }

  /** A line that is no row may be a damaged one, or may say that the run failed. */
  #messages(): void {
    const [actual, expected] = [this.actual.messages, this.expected.messages];
    if ((!actual && !expected) || this.rules.for(["(messages)"], this.file).ignore) return;
    const show = (line: string | undefined): string =>
      line === undefined ? "nothing" : quoted(line);
    for (let i = 0; i < Math.max(actual?.length ?? 0, expected?.length ?? 0); i++) {
      if (actual?.[i] === expected?.[i]) continue;
      return this.#verdict(
        "(messages)",
        `${show(actual?.[i])}, expected ${
          show(expected?.[i])
        }; --ignore '(messages)' leaves out the text among the rows`,
      );
    }
  }

  #verdict(name: string, failure: string | undefined): void {
    this.fields.push(
      failure === undefined
        ? { name, status: "pass", compared: 0, failed: 0 }
        : mismatch(name, failure),
    );
  }

  /** Handles what is ignored, missing or extra, and passes on the rest. */
  #each<T extends Named>(
    pairs: readonly (readonly (T | undefined)[])[],
    compare: (actual: T, expected: T, settings: Settings, name: string) => void,
    table?: { name: string; shown: boolean },
  ): void {
    for (const [actual, expected] of pairs) {
      const short = (expected ?? actual)!.name;
      const names = table ? [short, `${table.name}/${short}`] : [short];
      const name = names[table?.shown ? 1 : 0];
      const settings = this.rules.for(names, this.file);
      if (settings.ignore) continue;
      if (actual && expected) compare(actual, expected, settings, name);
      else this.#verdict(name, actual ? "is not in the expected file" : "is missing");
    }
  }

  #values(pair: FieldPair, settings: Settings): void {
    const { result, vacuous } = compareValues(pair, settings, this.rules.options.profiles);
    this.fields.push(result);
    if (vacuous) {
      this.warnings.push(
        `${this.expected.file}: the tolerance of ${
          quoted(pair.name)
        } is above its largest value, so zeros would pass`,
      );
    }
  }

  #tables(actual: DataTable | undefined, expected: DataTable | undefined, shown: boolean): void {
    const columns = (a: DataColumn, e: DataColumn, settings: Settings, name: string): void => {
      if (a.values.length !== e.values.length) {
        return this.#verdict(
          name,
          `${countText(a.values.length, "row")}, expected ${e.values.length}`,
        );
      }
      if (a.unit && e.unit && a.unit !== e.unit) {
        return this.#verdict(name, `in ${quoted(a.unit)}, expected ${quoted(e.unit)}`);
      }
      this.#values({ name, actual: a, expected: e, where: (row) => `row ${row + 1}` }, settings);
    };
    this.#each(pairUp(actual?.columns ?? [], expected?.columns ?? []), columns, {
      name: (expected ?? actual)!.name,
      shown,
    });
  }

  #where({ shape, association }: Pick<DataArray, "shape" | "association">, index: number): string {
    const { mesh } = this.expected;
    if (!association || !mesh) return indexText(index, shape);
    const width = sizeOf(shape.slice(1)), item = Math.floor(index / width);
    const place = placeText(
      association === "point" ? mesh.points : this.#centres ??= cellCentres(mesh),
      item,
    );
    return `${association} ${item} at ${place}${
      width > 1 ? `, component ${index % width + 1}` : ""
    }`;
  }

  #arrays(actual: DataArray, expected: DataArray, settings: Settings): void {
    const { name, association } = expected;
    const form = ({ shape, association }: DataArray): string =>
      `[${shape.join(", ")}]${association ? ` on ${association}s` : ""}`;
    if (form(actual) !== form(expected)) {
      return this.#verdict(name, `has the shape ${form(actual)}, expected ${form(expected)}`);
    }
    if (association && !this.#match) {
      return this.#verdict(name, "is not compared, since the meshes differ");
    }
    const values = association
      ? reordered(actual.values, this.#match![association])
      : actual.values;
    this.#values({
      name,
      actual: { values },
      expected,
      where: (index) => this.#where(expected, index),
    }, settings);
  }

  #meshes(): void {
    const [actual, expected] = [this.actual.mesh, this.expected.mesh];
    if (!actual && !expected) return;
    const settings = this.rules.for(["mesh"], this.file);
    if (!actual || !expected) {
      if (!settings.ignore) {
        this.#verdict("mesh", actual ? "is not in the expected file" : "is missing");
      }
      return;
    }
    // A coordinate's origin is arbitrary, so a relative tolerance is taken of the largest one.
    const { atol, rtol, scaled } = settings;
    const fraction = (atol ?? rtol ?? scaled) === undefined
      ? DEFAULT_RTOL
      : (rtol ?? 0) + (scaled ?? 0);
    const match = matchMeshes(
      actual,
      expected,
      (atol ?? 0) + fraction * largestMagnitude(expected.points),
    );
    if (typeof match === "string") {
      return settings.ignore ? undefined : this.#verdict("mesh", match);
    }
    this.#match = match;
    if (settings.ignore) return;
    this.#values({
      name: "mesh",
      actual: { values: reordered(actual.points, match.point) },
      expected: { values: expected.points },
      where: (index) => `${"xyz"[index % 3]} of point ${Math.floor(index / 3)}`,
    }, { atol, scaled: fraction });
    this.#groups(actual, expected, match);
  }

  #groups(actual: FileMesh, expected: FileMesh, match: MeshMatch): void {
    const groups = (mesh: FileMesh): (Named & { cells: Int32Array })[] =>
      withUniqueNames(
        mesh.groups.map(({ name, dimension, cells }) => ({
          name: `group ${name} (${dimension}D)`,
          cells,
        })),
      );
    this.#each(pairUp(groups(actual), groups(expected)), (a, e) => {
      const [has, wanted] = [a.cells.toSorted(), e.cells.map((cell) => match.cell[cell]).sort()];
      const same = has.length === wanted.length && has.every((cell, i) => cell === wanted[i]);
      this.#verdict(e.name, same ? undefined : "holds other cells than expected");
    });
  }
}
