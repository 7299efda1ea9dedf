// The report in real Chromium. Code that runs in the page is given as text: Deno has no DOM types.
import assert from "node:assert/strict";
import fs, { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "npm:axe-core@4.14.1";
import type { BrowserContextOptions, Page } from "npm:playwright-core@1.66.1";
import { findProgram, skippedUnless, temporaryFolder } from "../../scripts/testing.ts";
import { picture, plot } from "../../verify/engine/figures.ts";
import { renderFiguresPage, renderReport } from "./report.ts";
import {
  caseOf,
  DISPERSION,
  FIELD,
  MIXED_COMPARISON,
  MIXED_RUN,
  NO_CHANGES,
  orderCheck,
  rowCheck,
  runOf,
  samples,
} from "./testing.ts";

const executablePath = Deno.env.get("CHROMIUM") ??
  ["chromium", "chromium-browser", "google-chrome"].map(findProgram).find(Boolean);

/**
 * On loading, Playwright looks under /proc for signs of WSL, which Deno refuses without
 * --allow-all. Answering "absent" lets it run within the test task's permissions.
 */
async function importPlaywright() {
  const { existsSync } = fs;
  fs.existsSync = (path) => !String(path).startsWith("/proc/") && existsSync(path);
  try {
    return await import("npm:playwright-core@1.66.1");
  } finally {
    fs.existsSync = existsSync;
  }
}

type Use = (page: Page) => Promise<void>;
/** Opens a page from disk, uses it, and fails on any console message, exception or request. */
type Visit = (html: string, options: BrowserContextOptions, use: Use) => Promise<void>;

const MIXED = renderReport(MIXED_RUN, MIXED_COMPARISON);
const TALL = { viewport: { width: 1300, height: 5000 } };

const shownIds = (page: Page) => page.locator(".case:visible h3").allTextContents();
const countDrawn = (page: Page) => page.locator("figure[data-drawn]").count();
const allDrawn = (page: Page) =>
  page.locator("figure:not([data-drawn])").first().waitFor({ state: "detached" });

/** The number and bounding box of the pixels of a canvas whose r, g, b and a meet `condition`. */
function pixelsWhere(page: Page, canvas: string, condition: string) {
  return page.evaluate<{ count: number; width: number; height: number; top: number }>(`{
    const canvas = ${canvas}, { width, height } = canvas;
    const copy = new OffscreenCanvas(width, height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    let count = 0, left = width, right = 0, top = height, bottom = 0;
    for (let k = 0; k < width * height; k++) {
      const r = data[4 * k], g = data[4 * k + 1], b = data[4 * k + 2], a = data[4 * k + 3];
      const x = k % width, y = Math.floor(k / width);
      if (!(${condition})) continue;
      count++;
      left = Math.min(left, x), right = Math.max(right, x);
      top = Math.min(top, y), bottom = Math.max(bottom, y);
    }
    ({ count, width: right - left, height: bottom - top, top });
  }`);
}

const canvasAt = (index: number) => `document.querySelectorAll("canvas")[${index}]`;

async function drawsFigures(visit: Visit) {
  const html = renderFiguresPage({ title: "t", summary: [], figures: [DISPERSION, FIELD] });
  await visit(html, {}, async (page) => {
    await allDrawn(page);
    for (const colour of ["r == 0 && g == 114 && b == 178", "r == 213 && g == 94 && b == 0"]) {
      assert.ok((await pixelsWhere(page, canvasAt(0), colour)).count > 100);
    }
    // Chart.js places the curves and the frame places the ticks: the two must agree.
    assert.deepEqual(
      await page.evaluate(`{
        const { chartArea, scales: { x } } = Chart.getChart(${canvasAt(0)});
        [chartArea.top, Math.round(x.right - chartArea.right), x.min, x.max.toFixed(4)];
      }`),
      [12, 0, 0, "3.1416"],
    );
    const red = await pixelsWhere(page, canvasAt(1), "r > b + 5 && x < width - 95");
    const blue = await pixelsWhere(page, canvasAt(1), "b > r + 25 && x < width - 95");
    assert.ok(red.top < blue.top, "the first row of values belongs at the bottom");
    assert.ok(Math.abs(red.width / red.height - 4) < 0.3, "half of a 2:1 field is 4:1");
  });
}

async function drawsDegenerateFigures(visit: Visit) {
  const axes = { x: { label: "x" }, y: { label: "y", log: true } };
  const rows = [[], [1], [NaN, NaN], [0, -1], [1e-320, 1e308]];
  const field = { label: "u", nx: 1, ny: 1, extent: [0, 100, 0, 0.01] } as const;
  const figures = [
    plot("no series", { ...axes, series: [] }),
    ...rows.map((y) => plot("row", { ...axes, series: [{ label: "y", x: y, y }] })),
    ...[0, NaN].map((value) => picture("flat", { ...field, values: [value] })),
    picture("no cells", { ...field, nx: 0, values: [], extent: [0, 0, 0, 0] }),
  ];
  await visit(renderFiguresPage({ title: "t", summary: [], figures }), TALL, async (page) => {
    await allDrawn(page);
    assert.equal(await countDrawn(page), figures.length);
  });
}

async function drawsLazily(visit: Visit) {
  const cases = samples(300, (i) => i).map((i) => caseOf(`family/${i}`));
  await visit(renderReport(runOf(cases)), {}, async (page) => {
    await page.click("#unfold");
    const [first, last] = [0, 299].map((i) => page.locator(`[id="case/family/${i}"] [data-drawn]`));
    await first.waitFor();
    assert.ok(await countDrawn(page) < 5);
    await page.goto(`${page.url()}#case/family/299`);
    await last.waitFor();
    assert.equal(await first.count(), 0);
    assert.ok(await countDrawn(page) < 5);
  });
}

async function showsMarkupAsText(visit: Visit) {
  const text = `</script><!--<script>"'><img src=x><b id="injected">&amp; 100%`;
  const source = { authors: text, year: 2000, title: text, venue: text, doi: text };
  const words = { name: text, tolerance: text, because: text, message: text, source };
  const axis = { label: text };
  const result = caseOf(text, {
    ...{ claim: text, message: text, log: text, file: text, rerun: text, source },
    tags: [text],
    params: { [text]: text },
    checks: [
      { ...orderCheck("u", 1, 2), ...words },
      {
        ...rowCheck("r", [1], [1]),
        ...words,
        labels: [text],
        deviation: { published: 1, reason: text },
      },
    ],
    figures: [
      plot(text, { x: axis, y: axis, series: [{ label: text, x: [1], y: [1] }] }),
      { ...FIELD, title: text, label: text },
    ],
  });
  const html = renderReport(runOf([result], { incomplete: text, warnings: [text] }), {
    ...NO_CHANGES,
    added: [text],
    removed: [text],
    grew: [{ id: text, check: text, quantity: text, before: 1, after: 2 }],
    edits: [{ id: text, check: text, what: "golden", before: text, after: text }],
  });
  await visit(html, TALL, async (page) => {
    await allDrawn(page);
    assert.equal(await page.locator("img, #injected").count(), 0);
    for (
      const part of [".case h3", ".claim", ".name", "pre", ".command", "cite", "#tag :last-child"]
    ) {
      assert.equal(await page.locator(part).first().textContent(), text);
    }
    await page.click(".failures a");
    assert.equal(await page.textContent(":target h3"), text);
  });
  const figuresPage = renderFiguresPage({ title: text, summary: [[text, text]], figures: [] });
  await visit(figuresPage, {}, async (page) => {
    assert.deepEqual(await page.locator("h1, dt, dd").allTextContents(), [text, text, text]);
  });
}

async function filtersAndLinks(visit: Visit) {
  await visit(MIXED, {}, async (page) => {
    await page.fill("#search", "AUTHOR fourth");
    assert.deepEqual(await shownIds(page), ["wave/centred"]);
    await page.fill("#search", "nothing like it");
    assert.ok(await page.isVisible("#no-match"));
    await page.fill("#search", "");
    await page.selectOption("#status", "status:failing");
    assert.deepEqual(await shownIds(page), ["wave/upwind", "cg/crash"]);
    await page.selectOption("#status", "status:changed");
    await page.selectOption("#tag", "tag:headline");
    assert.deepEqual(await shownIds(page), ["cg/dispersion"]);
    await page.selectOption("#status", "");
    await page.selectOption("#evidence", "evidence:golden");
    assert.deepEqual(await page.locator(".index .status:visible").allTextContents(), [
      "wave/centred",
    ]);
    assert.equal(await page.textContent("#shown"), "1 of 5 shown");

    await page.selectOption("#tag", "");
    await page.click("#fold");
    await page.fill("#search", "centred");
    await page.click('.failures a[href="#case/wave/upwind"]');
    assert.ok(await page.isVisible(":target .command"));
    const { y } = (await page.locator(":target").boundingBox())!;
    assert.ok(y > 40 && y < 80, "the case sits just below the toolbar");
  });
}

async function worksByKeyboard(visit: Visit) {
  await visit(MIXED, {}, async (page) => {
    await page.keyboard.type("/wave/");
    await page.keyboard.press("Enter");
    assert.equal(await page.textContent(":focus h3"), "wave/upwind");
    await page.keyboard.type("jjkj");
    assert.equal(await page.textContent(":focus h3"), "wave/centred");
    await page.keyboard.press("Enter");
    assert.deepEqual(await page.locator(".case:not([open]) h3").allTextContents(), [
      "wave/centred",
    ]);
  });
}

async function isAccessibleInBothThemes(visit: Visit) {
  await visit(MIXED, { ...TALL, colorScheme: "dark" }, async (page) => {
    await page.evaluate(axe.source);
    for (const dark of [true, false]) {
      await allDrawn(page);
      const background = await page.evaluate("getComputedStyle(document.body).backgroundColor");
      assert.equal(background, dark ? "rgb(15, 19, 25)" : "rgb(245, 246, 248)");
      const corner = await pixelsWhere(page, canvasAt(0), "k == 0 && r < 128");
      assert.equal(corner.count, Number(dark));
      const { violations } = await page.evaluate<axe.AxeResults>(
        `axe.run({ resultTypes: ["violations"] })`,
      );
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
      if (dark) await page.click("#theme");
    }
    await page.reload();
    assert.equal(await page.getAttribute("#theme", "aria-pressed"), "false");
  });
}

async function fitsAPhone(visit: Visit) {
  const long = caseOf("x".repeat(200), { tags: ["y".repeat(99)], log: "z".repeat(300) });
  const html = renderReport(runOf([...MIXED_RUN.cases, long]), MIXED_COMPARISON);
  await visit(html, {}, async (page) => {
    await page.locator("figure").first().scrollIntoViewIfNeeded();
    await page.waitForSelector("[data-drawn]");
    await page.setViewportSize({ width: 320, height: 640 });
    await page.evaluate(`document.querySelectorAll("details").forEach((d) => d.open = true)`);
    await page.locator("figure").first().scrollIntoViewIfNeeded();
    const { width } = (await page.locator("figure").first().boundingBox())!;
    await page.locator(`canvas[width="${width}"]`).first().waitFor();
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 320);
  });
}

async function prints(visit: Visit) {
  await visit(MIXED, { colorScheme: "dark" }, async (page) => {
    await page.click("#fold");
    await page.evaluate(`addEventListener("beforeprint", () => {
      globalThis.undrawn = document.querySelectorAll("figure:not([data-drawn])").length;
    })`);
    const pdf = (await page.pdf()).toString("latin1");
    assert.equal(await page.evaluate("undrawn"), 0);
    assert.match(pdf, new RegExp(`/Width ${FIELD.nx}\\s+/Height ${FIELD.ny}\\s`));
    assert.equal(await page.locator(".case[open]").count(), 0);
  });
}

async function downloads(visit: Visit) {
  await visit(
    MIXED,
    { colorScheme: "dark", permissions: ["clipboard-read", "clipboard-write"] },
    async (page) => {
      const centred = page.locator('[id="case/wave/centred"]');
      const save = async (name: string) => {
        const started = page.waitForEvent("download");
        await centred.getByRole("button", { name }).first().click();
        const download = await started;
        return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
      };
      const csv = await save("CSV");
      assert.equal(csv.name, "wave-centred-convergence-in-n.csv");
      assert.equal(csv.bytes.toString().split("\r\n")[1], `"u, L1",16,${3 / 16 ** 4}`);

      const { bytes } = await save("PNG");
      assert.equal(bytes.readUInt32BE(16), 2400);
      await page.evaluate(`globalThis.saved = new Image();
      saved.src = "data:image/png;base64,${bytes.toString("base64")}"; saved.decode()`);
      const white = await pixelsWhere(page, "saved", "r + g + b + a == 4 * 255");
      const share = white.count / (2400 * bytes.readUInt32BE(20));
      assert.ok(share > 0.8 && share < 0.99, `${share} of the picture is white`);

      await centred.getByRole("button", { name: "Copy" }).click();
      const copied = await page.evaluate("navigator.clipboard.readText()");
      assert.equal(copied, "deno task verify wave/centred");
    },
  );
}

async function readsWithoutScripts(visit: Visit) {
  await visit(MIXED, { javaScriptEnabled: false }, async (page) => {
    assert.match(await page.innerText("main"), /Fourth order on the travelling wave.*4\.578e-5/s);
    assert.equal(await page.locator("button:visible, canvas:visible").count(), 0);
  });
}

const STEPS = {
  "draws curves, and fields upright at their true aspect ratio": drawsFigures,
  "draws figures that have nothing to show": drawsDegenerateFigures,
  "draws only the charts in view among 300 cases": drawsLazily,
  "shows markup in users' text as text": showsMarkupAsText,
  "searches, filters and follows a link to a hidden case": filtersAndLinks,
  "works by keyboard": worksByKeyboard,
  "has no axe-core finding in either theme, and remembers the choice": isAccessibleInBothThemes,
  "fits a phone without scrolling sideways": fitsAPhone,
  "prints every figure, folded or not": prints,
  "downloads CSV, and PNG on white, and copies the command": downloads,
  "reads without JavaScript": readsWithoutScripts,
};

Deno.test("renderReport in Chromium", { ignore: skippedUnless(executablePath) }, async (test) => {
  using folder = temporaryFolder();
  const path = join(folder.path, "index.html");
  const url = pathToFileURL(path).href;
  const { chromium } = await importPlaywright();
  const browser = await chromium.launch({ executablePath });
  const visit: Visit = async (html, options, use) => {
    Deno.writeTextFileSync(path, html);
    const page = await browser.newPage(options);
    const problems: string[] = [];
    page.on("console", (message) => problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => request.url() !== url && problems.push(request.url()));
    try {
      await page.goto(url);
      await use(page);
    } finally {
      await page.close();
      assert.deepEqual(problems, []);
    }
  };
  try {
    for (const [name, step] of Object.entries(STEPS)) await test.step(name, () => step(visit));
  } finally {
    await browser.close();
  }
});
