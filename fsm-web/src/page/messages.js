// Telling the user something: in passing, until it is dismissed, or only through a screen reader.

import { byId, element } from "../../../fsm-render/src/page/dom.js";
import { button, iconButton } from "./widgets.js";

const TOAST_TIME = 3500;
const TOAST_TIME_A_CHARACTER = 45;
const MOST_LINES = 6;

/** The openings that are sure to be English. Any other may be a name or a symbol, whose case must stay. */
const ENGLISH = new RegExp(
  "^(a (?!should)(?=[a-z]{4}|[A-Z]\\w\\w)|(accept|add|after|all|an|before|change|did|each|give|have|in|invariant|it|its|line|make|mark|mend|no|" +
    "nothing|on|one|only|pop|push|put|redirect|remove|select|that|the|there|these|this|two|type|use|write) )",
);

/** @type {number | undefined} */
let toastTimer;

/**
 * The engine's messages are clauses.
 * @param {string} clause
 * @returns {string}
 */
export function sentence(clause) {
  const opened = ENGLISH.test(clause) ? clause[0].toUpperCase() + clause.slice(1) : clause;
  return /[.?!]$/.test(opened) ? opened : `${opened}.`;
}

/** @param {string} text */
export function announce(text) {
  byId("announcer").textContent = text;
}

/**
 * @param {string} text
 * @param {"news" | "fault"} tone
 */
export function toast(text, tone = "news") {
  const box = byId("toast");
  box.replaceChildren(element("p", tone, text));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => box.replaceChildren(), TOAST_TIME + TOAST_TIME_A_CHARACTER * text.length);
}

/** @param {unknown} error */
export function complain(error) {
  toast(sentence(error instanceof Error ? error.message : String(error)), "fault");
}

/**
 * Show a message above the editor, in place of any with the same topic.
 * @param {string} topic
 * @param {string[]} lines
 * @param {Record<string, () => unknown>} choices Each is a button.
 */
export function banner(topic, lines, choices = {}) {
  dismiss(topic);
  const more = lines.length > MOST_LINES ? [`And ${lines.length - MOST_LINES} more.`] : [];
  const text = element("div", "", ...[...lines.slice(0, MOST_LINES), ...more].map((line) => element("p", "", line)));
  const buttons = Object.entries(choices).map(([title, act]) =>
    button(title, () => {
      dismiss(topic);
      Promise.resolve(act()).catch(complain);
    }),
  );
  const box = element("div", "banner", text, ...buttons);
  if (topic !== "conflict") box.append(iconButton("close", "Dismiss", () => dismiss(topic)));
  box.dataset.topic = topic;
  byId("banners").append(box);
}

/** @param {string} [topic] Without one, all go. */
export function dismiss(topic) {
  if (!topic) byId("toast").replaceChildren();
  for (const box of byId("banners").querySelectorAll(topic ? `[data-topic="${topic}"]` : ".banner")) box.remove();
}
