import { type Language, oneOf } from "./language.ts";

/** A module with no imports. */
export const typescript: Language = {
  commentMark: "//",
  isReserved: oneOf(`
    Infinity Math NaN arguments await break case catch class const continue debugger default delete
    do else enum eval export extends false finally for function if implements import in instanceof
    interface let new null package private protected public return static super switch this throw
    true try typeof undefined var void while with yield`),
  literal: (digits) => digits,
  functionName: (name) => `Math.${name}`,
  choice: (condition, yes, no) => `(${condition} ? ${yes} : ${no})`,
  routine({ name, comment, coordinates, unusedCoordinates, constants, temporaries, results }) {
    const isSingle = results.length === 1;
    const parameters = coordinates.map((coordinate) =>
      `${unusedCoordinates.includes(coordinate) ? "_" : ""}${coordinate}: number`
    );
    const ending = isSingle
      ? [`  return ${results[0]};`]
      : ["  return [", ...results.map((value) => `    ${value},`), "  ];"];
    return [
      ...comment,
      `export function ${name}(${parameters.join(", ")}): number${isSingle ? "" : "[]"} {`,
      ...[...constants, ...temporaries].map(([to, value]) => `  const ${to} = ${value};`),
      ...ending,
      "}",
    ];
  },
  file: (_, routines) => routines.flatMap((lines, i) => i === 0 ? lines : ["", ...lines]),
};
