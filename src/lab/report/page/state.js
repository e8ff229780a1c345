"use strict";

const data = JSON.parse(document.querySelector("#data").textContent);

// What the reader has chosen. It is kept in the page's entry of the history, so Back and Reload restore it.
const DEFAULTS = { pair: 0, words: "", planner: "", domain: "", status: "", column: null, sign: 1, first: 0 };
const state = { ...DEFAULTS };
const views = [];

// The report may be written again, and choices that were made for other runs could hide all of these.
const subject = JSON.stringify([
  data.planners, data.domains.map(([name]) => name), data.runs.length, data.pairs.map(([planners]) => planners),
  [...new Set(data.runs.flatMap((run) => [run[3], ...run[6]]))],
]);

function change(changes, view) {
  history.replaceState(Object.assign(state, changes), "");
  view();
}

function restore() {
  // A link within the page makes an entry with no state, and leaves the choices as they are.
  const kept = history.state ?? state;
  change(kept.subject === subject ? kept : { ...DEFAULTS, subject }, () => views.forEach((view) => view()));
}

addEventListener("DOMContentLoaded", restore);
addEventListener("pageshow", (event) => event.persisted && restore());
addEventListener("popstate", restore);

