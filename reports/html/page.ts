// What every page has round its content.
import { scriptElements, styleElement } from "./assets.ts";
import { type Content, markup } from "./markup.ts";

/** The browser itself then refuses any request. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; " +
  "script-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** A self-contained document. */
export function page(title: string, content: Content): string {
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>${title} · flowproof</title>
      ${styleElement()}
      <noscript><style>.scripted { display: none !important; }</style></noscript>
    </head>
    <body>
      <header class="masthead">
        <span class="brand">flowproof</span>
        <button type="button" id="print" class="scripted">Print</button>
        <button type="button" id="theme" class="scripted" aria-pressed="false">Dark theme</button>
      </header>
      <main>${content}</main>
      ${scriptElements()}
    </body>
    </html>
  `.source;
}
