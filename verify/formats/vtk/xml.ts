import { LIMITS } from "../limits.ts";
import { lineNumberAt } from "../lines.ts";
import type { Source } from "../source.ts";
import { asBuffer, decodeText, quoted, startsWith } from "../text.ts";

/** An element, whose text stays in the file: it may be most of it, and need not be text at all. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  /** The byte ranges of its own text, between its children. */
  readonly text: [start: number, end: number][];
  readonly start: number;
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const [QUOTE, APOSTROPHE, GREATER] = [34, 39, 62];
const LONGEST_TAG = 1 << 14;

function unescaped(text: string): string {
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g,
    (_, name, code) => name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

function tagEnd(bytes: Uint8Array, start: number): number {
  let quote = 0;
  for (let at = start; at < Math.min(bytes.length, start + LONGEST_TAG); at++) {
    if (quote !== 0) quote = bytes[at] === quote ? 0 : quote;
    else if (bytes[at] === QUOTE || bytes[at] === APOSTROPHE) quote = bytes[at];
    else if (bytes[at] === GREATER) return at;
  }
  return -1;
}

/**
 * The root element of a VTK XML file. A general parser does not serve, since raw appended data are
 * not XML. Entities are never declared or expanded.
 */
export function parseVtkXml(source: Source, bytes: Uint8Array): XmlElement {
  const buffer = asBuffer(bytes);
  const open: XmlElement[] = [{
    name: "",
    attributes: new Map(),
    children: [],
    text: [],
    start: 0,
  }];
  let at = 0;
  const error = (message: string): Error => source.error(message, lineNumberAt(bytes, at));
  const found = (index: number): number => {
    if (index < 0) {
      throw error(`the file ends before </${open.at(-1)!.name || "VTKFile"}>: it is cut short`);
    }
    return index;
  };

  while (open.length > 1 || open[0].children.length === 0) {
    const parent = open.at(-1)!;
    const raw = parent.name === "AppendedData";
    const start = found(raw ? buffer.lastIndexOf("</AppendedData") : buffer.indexOf("<", at));
    if (start < at) found(-1);
    parent.text.push([at, at = start]);
    if (startsWith(bytes, "<!--", at)) at = found(buffer.indexOf("-->", at)) + 3;
    else if (startsWith(bytes, "<?", at)) at = found(buffer.indexOf("?>", at)) + 2;
    else if (startsWith(bytes, "<!", at)) {
      throw error("a DOCTYPE or CDATA section is not supported");
    } else {
      const end = found(tagEnd(bytes, at));
      const tag = decodeText(bytes.subarray(at + 1, end), {
        file: source.file,
        encoding: source.options.encoding,
      });
      const name = /^\/?[^\s/]*/.exec(tag)![0];
      if (name.startsWith("/")) {
        if (open.length === 1 || name !== `/${parent.name}`) {
          throw error(`expected </${parent.name}>, found ${quoted(`<${tag}>`)}`);
        }
        open.pop();
      } else {
        const pairs = [...tag.matchAll(/(?<=[\s"'])([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)];
        const attributes = new Map(
          pairs.map(([, key, double, single]) => [key, unescaped(double ?? single)]),
        );
        const element = { name, attributes, children: [], text: [], start };
        source.claim(1, "entries", `<${name}>`);
        parent.children.push(element);
        if (!tag.endsWith("/") && open.push(element) > LIMITS.nesting) {
          throw error(`nested deeper than the limit of ${LIMITS.nesting}`);
        }
      }
      at = end + 1;
    }
  }
  return open[0].children[0];
}
