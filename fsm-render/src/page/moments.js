// The two timelines, and how their configurations are put into words.

/**
 * All computations side by side: a moment for each frame, then the verdict.
 * @param {Run} run
 * @returns {Moment[]}
 */
export function allMoments(run) {
  const moments = run.frames.map((frame, level) => {
    const parents = frame.active.flatMap((number) => run.configurations[number].parent?.configuration ?? []);
    const previous = parents.filter((number) => run.configurations[number].level < level);
    return { ...frame, level, previous, rule: null, isVerdict: false };
  });
  return [...moments, { ...moments[moments.length - 1], stuck: [], used: [], dead: [], previous: [], isVerdict: true }];
}

/**
 * One computation through a configuration: a moment for each of its steps.
 * @param {Run} run
 * @param {number} picked
 * @returns {Moment[]}
 */
export function followedMoments(run, picked) {
  /** @type {{configuration: number, by: Link | null}[]} */
  const path = [];
  for (let /** @type {number | undefined} */ at = picked; at !== undefined; at = path[0].by?.configuration) {
    path.unshift({ configuration: at, by: run.configurations[at].parent });
  }
  for (let next = run.configurations[picked].next; next; next = run.configurations[next.configuration].next) {
    path.push({ configuration: next.configuration, by: next });
  }
  /** @type {Moment[]} */
  const moments = path.map(({ configuration, by }, place) => ({
    level: run.configurations[configuration].level,
    active: [configuration],
    previous: place > 0 ? [path[place - 1].configuration] : [],
    used: [by?.part ?? []].flat(),
    rule: by?.rule ?? null,
    stuck: [],
    dead: [],
    isVerdict: false,
  }));
  const last = moments[moments.length - 1];
  const end = run.configurations[last.active[0]];
  last.dead = [end.deadPart ?? []].flat();
  last.stuck = end.fate === "stuck" ? last.active : [];
  return moments;
}

/**
 * Symbols as people write them: joined, or spaced if one is longer than a character.
 * @param {string[]} symbols
 * @returns {string}
 */
export function spell(symbols) {
  const isCompact = symbols.every((symbol) => [...symbol.replace(/^\[(.+)\]$/u, "$1")].length === 1);
  return symbols.join(isCompact ? "" : " ") || "ε";
}

/**
 * The names of the states that configurations are in, each once.
 * @param {Run} run
 * @param {number[]} configurations
 * @returns {string}
 */
function stateNames(run, configurations) {
  const names = [...new Set(configurations.map((number) => run.states[run.configurations[number].state].name))];
  return names.length > 6 ? `${names.slice(0, 6).join(", ")} and ${names.length - 6} more` : names.join(", ");
}

/**
 * For each state with an invariant among these configurations, its worst result.
 * @param {Run} run
 * @param {number[]} configurations
 * @returns {Map<number, "holds" | "fails" | "unknown">}
 */
export function invariantResults(run, configurations) {
  /** @type {Map<number, "holds" | "fails" | "unknown">} */
  const results = new Map();
  for (const { state, holds } of configurations.map((number) => run.configurations[number])) {
    if (holds === false) results.set(state, "fails");
    else if (holds === true && !results.has(state)) results.set(state, "holds");
    else if (typeof holds === "string" && results.get(state) !== "fails") results.set(state, "unknown");
  }
  return results;
}

export const INVARIANT_MARKS = { holds: "✓", fails: "✗", unknown: "?" };

/**
 * What has just happened, in a sentence or two.
 * @param {Run} run
 * @param {Moment} moment
 * @returns {string}
 */
export function narrate(run, moment) {
  const { level, active, stuck, rule } = moment;
  const sentences = [];
  if (rule !== null) sentences.push(`${stateNames(run, moment.previous)} goes to ${stateNames(run, active)} by ${rule}.`);
  else if (level === 0) sentences.push(`Starts in ${stateNames(run, active)}.`);
  else {
    const opening = run.kind === "tm" ? `Step ${level}` : `Read ${run.word[level - 1]}`;
    sentences.push(`${opening}: ${active.length > 0 ? `now in ${stateNames(run, active)}` : "no computation is left"}.`);
  }
  if (stuck.length > 0) {
    sentences.push(`Stuck on ${run.word[run.configurations[stuck[0]].level]}: ${stateNames(run, stuck)}.`);
  }
  const failing = active.filter((number) => run.configurations[number].holds === false);
  if (failing.length > 0) sentences.push(`The invariant fails in ${stateNames(run, failing)}.`);
  return sentences.join(" ");
}
