import { type Language, oneOf } from "./language.ts";

const RENAMED: Record<string, string> = {
  asin: "arcsin",
  acos: "arccos",
  atan: "arctan",
  atan2: "arctan2",
  min: "minimum",
  max: "maximum",
  pow: "power",
};

/** NumPy functions, which take numbers or arrays that broadcast together. */
export const python: Language = {
  commentMark: "#",
  isReserved: oneOf(`
    False None True and as assert async await break class continue def del elif else except finally
    for from global if import in is lambda nonlocal not np or pass raise return try while with yield`),
  literal: (digits) => digits,
  functionName: (name) => `np.${RENAMED[name] ?? name}`,
  choice: (condition, yes, no) => `np.where(${condition}, ${yes}, ${no})`,
  routine({ name, comment, coordinates, constants, temporaries, results }) {
    const list = coordinates.join(", ");
    // Filling an array gives a constant result the shape of the coordinates.
    const shape = `np.broadcast(${list}).shape`;
    const ending = results.length === 1
      ? [`values = ${results[0]}`, `return values + np.zeros(${shape})`]
      : [
        `values = np.empty((${results.length},) + ${shape})`,
        ...results.map((value, i) => `values[${i}] = ${value}`),
        "return values",
      ];
    const body = [
      ...coordinates.map((to) => `${to} = np.asarray(${to}, dtype=np.float64)`),
      ...[...constants, ...temporaries].map(([to, value]) => `${to} = ${value}`),
      ...ending,
    ];
    return [...comment, `def ${name}(${list}):`, ...body.map((line) => `    ${line}`)];
  },
  file: (_, routines) => ["import numpy as np", ...routines.flatMap((lines) => ["", "", ...lines])],
};
