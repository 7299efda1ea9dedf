import { ancestry, type Scalar, Traced } from "./graph.ts";
import type { Program, Store } from "./trace.ts";

/** The steps of one turn in order, with the variable that holds each value. */
export interface Schedule {
  readonly steps: readonly (Traced | Store)[];
  readonly slots: ReadonlyMap<Traced, number>;
  readonly slotCount: number;
  /** Each plain number that the steps use, once. */
  readonly constants: readonly number[];
}

function scalarsOf(step: Traced | Store): readonly Scalar[] {
  return step instanceof Traced ? step.operands : step.values;
}

function operandsOf(step: Traced | Store): Traced[] {
  return scalarsOf(step).filter((operand) => operand instanceof Traced);
}

/** Keeps the written order, but loads late and stores early, so that few values are alive at once. */
export function scheduleProgram({ loads, stores }: Program): Schedule {
  const values = ancestry(stores.flatMap((store) => store.values));
  const changed = new Set(stores.map(({ access }) => access.field));
  // What a store could overwrite has to be loaded first.
  const steps = new Set<Traced | Store>(
    values.filter((value) => loads.has(value) && changed.has(loads.get(value)!.access.field)),
  );
  const append = (step: Traced | Store): void => {
    for (const operand of operandsOf(step)) steps.add(operand);
    steps.add(step);
  };
  const isReady = (store: Store): boolean =>
    operandsOf(store).every((value) => steps.has(value) || loads.has(value));
  let stored = 0;
  for (const value of values) {
    while (stored < stores.length && isReady(stores[stored])) append(stores[stored++]);
    if (!loads.has(value)) append(value);
  }
  stores.slice(stored).forEach(append);
  return assignSlots([...steps]);
}

/** Variables are reused, since a WebAssembly function may have only 50,000 of them. */
function assignSlots(steps: readonly (Traced | Store)[]): Schedule {
  const lastUse = new Map<Traced, Traced | Store>();
  for (const step of steps) for (const operand of operandsOf(step)) lastUse.set(operand, step);
  const slots = new Map<Traced, number>();
  const free: number[] = [];
  let slotCount = 0;
  for (const step of steps) {
    for (const operand of new Set(operandsOf(step))) {
      if (lastUse.get(operand) === step) free.push(slots.get(operand)!);
    }
    if (step instanceof Traced) slots.set(step, free.pop() ?? slotCount++);
  }
  const numbers = steps.flatMap(scalarsOf).filter((operand) => typeof operand === "number");
  // A set turns -0 into 0, and atan2 and division tell them apart.
  const constants = [...new Set(numbers), ...numbers.some((x) => Object.is(x, -0)) ? [-0] : []];
  return { steps, slots, slotCount, constants };
}
