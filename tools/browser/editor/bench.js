// How long the editor takes, from a key or a move of the mouse to the frame that shows it. docs/performance.md has the
// method. FSM should name an optimised binary. The arguments, if any, are `server` or `static`.

import { Editor, launch } from "./driver.js";

const ROUNDS = 60;
const WARM_UP = 5;
const COLUMNS = { 30: 6, 200: 20 };

/** A seeded generator, so that every run has the same machines. */
function generator(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

/** An NDFA on a grid, with three rules a state to states nearby, 20 tests and an invariant. */
function machine(count) {
  const random = generator(count);
  const columns = COLUMNS[count];
  const word = () => Array.from({ length: 6 + random(10) }, () => "ab"[random(2)]).join("");
  const lines = ["ndfa", "start: q0", `final: q${count - 1}`];
  for (let state = 0; state < count; state++) {
    for (const [symbol, step] of [
      ["a", 1],
      ["b", columns],
      ["ab"[random(2)], [-1, -columns, 0, columns + 1][random(4)]],
    ]) {
      lines.push(`q${state} ${symbol} -> q${Math.min(count - 1, Math.max(0, state + step))}`);
    }
  }
  for (let test = 0; test < 20; test++) lines.push(`${test % 2 ? "accept" : "reject"}: ${word()}`);
  lines.push("invariant q1: (a|b)*a");
  for (let state = 0; state < count; state++)
    lines.push(`position q${state}: ${(state % columns) * 130}, ${Math.floor(state / columns) * 130}`);
  return `${lines.join("\n")}\n`;
}

/** It never halts, and writes for ever. All 20 tests are undecided. */
const ENDLESS = `tm\nstart: q0\nfinal: q2\nq0 a -> q0, a, R\nq0 _ -> q1, a, R\nq1 _ -> q0, a, R\nq1 b -> q2, b, S\n${Array.from({ length: 20 }, (_, length) => `accept: ${"a".repeat(length + 1)}\n`).join("")}`;

function summary(times) {
  const sorted = times.slice(WARM_UP).sort((first, second) => first - second);
  const at = (share) => sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))].toFixed(0);
  return `median ${at(0.5)} ms, 95% ${at(0.95)} ms, worst ${at(1)} ms`;
}

/** Runs in the page: the time from the next key to just after the frame that has its answer. */
function timeNextKey() {
  const afterFrame = (act) => requestAnimationFrame(() => setTimeout(act));
  window.timed = new Promise((resolve) =>
    addEventListener(
      "keydown",
      ({ timeStamp }) => {
        const observer = new MutationObserver(() => {
          if (document.body.matches(".pending, .stale")) return;
          observer.disconnect();
          afterFrame(() => resolve(performance.now() - timeStamp));
        });
        observer.observe(document.body, { attributeFilter: ["class"] });
      },
      { once: true, capture: true },
    ),
  );
}

async function timeKeys({ page }, keys, pause = 40) {
  const times = [];
  for (let round = 0; round < ROUNDS + WARM_UP; round++) {
    await page.evaluate(timeNextKey);
    await page.keyboard.press(keys[round % keys.length]);
    times.push(await page.evaluate(() => window.timed));
    await page.waitForTimeout(pause);
  }
  return summary(times);
}

/** The times between frames, while the mouse goes round a small circle. */
async function timeDrag(editor, [x, y], button) {
  const { page } = editor;
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  await page.evaluate(() => {
    const frames = (window.frameTimes = []);
    const note = (time) => frames.push(time) && frames === window.frameTimes && requestAnimationFrame(note);
    requestAnimationFrame(note);
  });
  for (let step = 0; step < 3 * ROUNDS; step++)
    await page.mouse.move(x + 14 * Math.cos(step / 5), y + 14 * Math.sin(step / 5));
  const frames = await page.evaluate(() => [window.frameTimes, (window.frameTimes = null)][0]);
  await page.mouse.up({ button });
  await editor.settled();
  return summary(frames.slice(1).map((time, index) => time - frames[index]));
}

async function withEditor(browser, host, text, word, measure) {
  const editor = new Editor(host, { file: "m.fsm", text });
  await editor.start(browser);
  await editor.type("#word", word);
  await measure(editor, (what, result) => console.log(`${host.padEnd(7)}${what.padEnd(54)}${result}`));
  await editor.close();
}

const browser = await launch();
for (const host of process.argv.length > 2 ? process.argv.slice(2) : ["server", "static"]) {
  await withEditor(browser, host, machine(30), "abaabbab", async (editor, report) => {
    await editor.type("#reference-expression", "(a|b)*abb");
    await editor.select("q8");
    report("30 states: an edit on the canvas", await timeKeys(editor, ["f"]));
    await editor.page.click("#source");
    await editor.press("Control+Home", "ArrowDown", "ArrowDown", "ArrowDown", "End");
    report("30 states: a key in the text", await timeKeys(editor, ["0", "Backspace"]));
  });
  await withEditor(browser, host, machine(200), "abaabbab", async (editor, report) => {
    await editor.select("q90");
    report("200 states: an edit on the canvas", await timeKeys(editor, ["f"]));
    report("200 states: a frame while one is dragged", await timeDrag(editor, await editor.at("q90"), "left"));
    report("200 states: a frame while panning", await timeDrag(editor, await editor.at("q90"), "middle"));
    await editor.press("Control+a");
    report("200 states: a frame while all are dragged", await timeDrag(editor, await editor.at("q90"), "left"));
  });
  await withEditor(browser, host, ENDLESS, "aaa", async (editor, report) => {
    await editor.select("q2");
    // The pause lets the longer search start, so each edit interrupts one.
    report("endless machine, 20 tests: an edit during the search", await timeKeys(editor, ["f"], 250));
  });
}
await browser.close();
