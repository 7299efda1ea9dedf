import assert from "node:assert/strict";
import { figureCsv } from "./csv.js";

Deno.test("figureCsv quotes text and disarms formulas, but leaves negative numbers alone", () => {
  const series = ["=1+1", "+a", "-a", "@a", "\ta", " =a", 'a,"b"']
    .map((label) => ({ label, x: [-1.5], y: [null] }));
  const csv = figureCsv({ figure: "plot", x: { label: "=x" }, y: { label: "y" }, series });
  const labels = [`'=1+1`, `'+a`, `'-a`, `'@a`, `'\ta`, `' =a`, `a,""b""`];
  const rows = [`"series","'=x","y"`, ...labels.map((label) => `"${label}",-1.5,`), ""];
  assert.deepEqual(csv.split("\r\n"), rows);
});

Deno.test("figureCsv gives a picture's values at the centres of its cells", () => {
  const picture = { label: "u", nx: 2, ny: 2, extent: [0, 4, -1, 1], values: [1, 2, 3, null] };
  assert.equal(
    figureCsv({ figure: "picture", ...picture }),
    '"x","y","u"\r\n1,-0.5,1\r\n3,-0.5,2\r\n1,0.5,3\r\n3,0.5,\r\n',
  );
});
