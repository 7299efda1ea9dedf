// `{name}` in a command or a template. `{{name}}` stands for the text itself, and a shell's
// `${name}` is left alone.
const PLACEHOLDER = /\{(\{[A-Za-z_]\w*\})\}|(?<!\$)\{([A-Za-z_]\w*)\}/g;

export type Variables = Readonly<Record<string, string | number | boolean>>;

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap(([, , name]) => name ?? []);
}

/** Unknown names stay as they are, since input files have braces of their own. */
export function filled(text: string, variables: Variables): string {
  return text.replace(
    PLACEHOLDER,
    (whole, literal, name) =>
      literal ?? (Object.hasOwn(variables, name) ? String(variables[name]) : whole),
  );
}
