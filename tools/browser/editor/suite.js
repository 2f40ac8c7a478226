// Tests that each get an editor of their own, and fail on any error in the page or request to elsewhere.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { Editor, launch } from "./driver.js";

export const BOTH = ["server", "static"];

/** In milliseconds. It only ends a test that hangs. */
const LONGEST_TEST = 180_000;

let browser;
before(async () => (browser = await launch()));
after(() => browser?.close());

/** An editor that is closed with its test. A hook does that, since a server left by a test that hangs would keep Node running. */
export async function startEditor(context, host, settings) {
  const editor = new Editor(host, settings);
  context.after(() => editor.close());
  await editor.start(browser);
  return editor;
}

export function editorTest(name, hosts, settings, steps) {
  for (const host of hosts) {
    test(`${name} (${host})`, { timeout: LONGEST_TEST }, async (context) => {
      const editor = await startEditor(context, host, settings);
      await steps(editor, context);
      assert.deepEqual(editor.faults, []);
    });
  }
}

export const ENDS_IN_AB = `# The words that end in ab
ndfa
start: S
final: F

S a, b -> S  # waits
S a -> A
A b -> F

accept: ab, bab
reject: ba
`;

export const PLACED = {
  file: "m.fsm",
  text: `${ENDS_IN_AB}\nposition S: 100, 200\nposition A: 250, 200\nposition F: 400, 200\n`,
};
