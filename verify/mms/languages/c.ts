import { type Language, oneOf } from "./language.ts";

// The keywords of C23 and C++20, and the lower-case macros that compilers and headers define.
const isKeyword = oneOf(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
  char32_t class co_await co_return co_yield compl complex concept const const_cast consteval
  constexpr constinit continue decltype default delete do double dynamic_cast else enum errno
  explicit export extern false float for friend goto i386 if imaginary inline int linux long
  math_errhandling mutable namespace new noexcept noreturn not not_eq nullptr operator or or_eq
  private protected public register reinterpret_cast requires restrict return short signed sizeof
  static static_assert static_cast stderr stdin stdout struct switch template this thread_local
  throw true try typedef typeid typename typeof typeof_unqual union unix unsigned using virtual
  void volatile wchar_t while xor xor_eq`);

/** Capitals are the names of macros, such as NAN, M_PI, and the I of complex.h. */
const MACRO = /^(I|[A-Z][A-Z\d_]{2,}|M_\w+)$/;

const RENAMED: Record<string, string> = { abs: "fabs", min: "fmin", max: "fmax" };

/** A header that is valid as C99 and as C++. */
export const c: Language = {
  commentMark: "//",
  isReserved: (name) => isKeyword(name) || (MACRO.test(name) && !name.endsWith("_")),
  literal: (digits) => digits,
  functionName: (name) => RENAMED[name] ?? name,
  choice: (condition, yes, no) => `(${condition} ? ${yes} : ${no})`,
  routine({ name, comment, coordinates, unusedCoordinates, constants, temporaries, results }) {
    const isSingle = results.length === 1;
    const parameters = coordinates.map((coordinate) => `double ${coordinate}`);
    if (!isSingle) parameters.push(`double values[${results.length}]`);
    return [
      ...comment,
      `static inline ${isSingle ? "double" : "void"} ${name}(${parameters.join(", ")}) {`,
      ...unusedCoordinates.map((coordinate) => `  (void)${coordinate};`),
      ...[...constants, ...temporaries].map(([to, value]) => `  const double ${to} = ${value};`),
      ...results.map((value, i) => isSingle ? `  return ${value};` : `  values[${i}] = ${value};`),
      "}",
    ];
  },
  file: (_, routines) => ["#include <math.h>", ...routines.flatMap((lines) => ["", ...lines])],
};
