// HTML templates in which whatever is interpolated is text, unless it is already markup.

/** HTML that is safe to send as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What a template accepts. `false` and `undefined` leave nothing, which suits `condition && part`. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  // Concatenation, unlike join, does not copy the parts again at each level of nesting.
  if (Array.isArray(content)) return content.reduce((all, part) => all + sourceOf(part), "");
  return String(content).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

const BESIDE_A_BLOCK = /\n?(<\/?(?:t[rdh]|tbody|thead|table|summary|details|figure|p)\b[^>]*>)\n?/g;
const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** The template's own indentation would be many of a large report's bytes and nodes. */
function withoutIndentation(template: TemplateStringsArray): string[] {
  let parts = compacted.get(template);
  if (parts === undefined) {
    parts = template.map((part) => part.replace(/\s*\n\s*/g, "\n").replace(BESIDE_A_BLOCK, "$1"));
    compacted.set(template, parts);
  }
  return parts;
}

/** A template tag that escapes its values, for element content and quoted attributes alike. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  const parts = withoutIndentation(template);
  let source = parts[0];
  values.forEach((value, i) => source += sourceOf(value) + parts[i + 1]);
  return new Markup(source);
}
