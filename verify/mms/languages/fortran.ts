import { type Language, oneOf, wrapped } from "./language.ts";

const WIDTH = 92;

function statement(text: string, indent = "    "): string[] {
  return wrapped(text, WIDTH - indent.length).map((line, i, { length }) =>
    `${indent}${i > 0 ? "  " : ""}${line}${i < length - 1 ? " &" : ""}`
  );
}

/** A Fortran 2008 module in free form. Keywords are not reserved; only what it uses is. */
export const fortran: Language = {
  commentMark: "!",
  ignoresCase: true,
  hasPowerOperator: true,
  isReserved: oneOf("dp real64 iso_fortran_env merge"),
  literal: (digits) => `${digits}_dp`,
  functionName: (name) => name,
  choice: (condition, yes, no) => `merge(${yes}, ${no}, ${condition})`,
  routine({ name, comment, coordinates, constants, temporaries, results }) {
    const isSingle = results.length === 1;
    const list = coordinates.join(", ");
    const heading = isSingle
      ? `elemental function ${name}(${list}) result(values)`
      : `pure subroutine ${name}(${list}, values)`;
    // Separate statements, because one may have only 255 continuation lines.
    const declared = wrapped(temporaries.map(([to]) => to).join(", "), WIDTH - 16);
    const body = [
      `real(dp), intent(in) :: ${list}`,
      isSingle ? "real(dp) :: values" : `real(dp), intent(out) :: values(${results.length})`,
      ...constants.map(([to, value]) => `real(dp), parameter :: ${to} = ${value}`),
      ...declared.map((names) => `real(dp) :: ${names.replace(/,$/, "")}`),
      ...temporaries.map(([to, value]) => `${to} = ${value}`),
      ...results.map((value, i) => `values${isSingle ? "" : `(${i + 1})`} = ${value}`),
    ];
    return [
      ...comment.map((line) => `  ${line}`),
      ...statement(heading, "  "),
      ...body.flatMap((text) => statement(text)),
      `  end ${isSingle ? "function" : "subroutine"} ${name}`,
    ];
  },
  file: (name, routines) => [
    `module ${name}`,
    "  use, intrinsic :: iso_fortran_env, only: dp => real64",
    "  implicit none",
    "  private :: dp",
    "contains",
    ...routines.flatMap((lines) => ["", ...lines]),
    `end module ${name}`,
  ],
};
