function setUpRuns() {
  const PAGE = 50;
  // What people type when they look for a status.
  const SYNONYMS = {
    "time-limit": "timeout time-out timed out of time",
    "memory-limit": "memout oom out of memory",
    "planner-error": "crashed failed",
  };
  const { planners, domains, tasks, parts } = data;
  // A longer name takes more lines.
  const WIDEST_NAME = 19;
  const runs = data.runs.map(([task, planner, seed, status, figures, remark, tags, files, address]) => {
    const cells = [task, planner, seed, status, ...figures, remark];
    return { cells, task, planner, seed, status, figures, remark, tags, files, address };
  });
  const find = (selector) => document.querySelector(`#runs ${selector}`);
  const heads = [...document.querySelectorAll("#runs th:has(button)")];
  const controls = { words: find("input"), planner: find("#planner"), domain: find("#domain"), status: find("#status") };
  let shown = runs;

  const link = (text, href) => Object.assign(document.createElement("a"), { textContent: text, href });

  function links({ files: [hasPlan, hasRejected], address }) {
    const stem = address.map((part) => encodeURIComponent(parts[part])).join("/");
    const kinds = [hasPlan && "plan", hasRejected && "rejected", stem && "log"].filter(Boolean);
    return kinds.flatMap((kind) => [" · ", link(kind, stem + kind)]).slice(1);
  }

  function row(run) {
    const tr = document.createElement("tr");
    const [cost, seconds, whole, megabytes, expanded, actions] = run.figures;
    const counted = (count) => count?.toLocaleString("en", { maximumFractionDigits: 6 });
    const texts = [
      tasks[run.task][0], planners[run.planner], run.seed, run.status, counted(cost), seconds?.toFixed(4),
      whole?.toFixed(4), megabytes?.toFixed(1), counted(expanded), counted(actions), run.remark,
    ];
    texts.forEach((text, column) => {
      // A name may break after a slash or a colon.
      const pieces = String(text ?? "").split(/(?<=[/:_])/).flatMap((piece) => [piece, document.createElement("wbr")]);
      Object.assign(tr.insertCell(), { className: heads[column].className }).append(...pieces.slice(0, -1));
    });
    tr.cells[3].dataset.status = run.status;
    Object.assign(tr.insertCell(4), { className: "name" }).append(...links(run));
    return tr;
  }

  function showPage() {
    const { first } = state;
    const page = shown.slice(first, first + PAGE);
    find("tbody").replaceChildren(...page.map(row));
    find("output").textContent = page.length ? `${first + 1}–${first + page.length} of ${shown.length}` : "no runs";
    // A disabled button would lose the keyboard's focus.
    find("#previous").ariaDisabled = first === 0;
    find("#next").ariaDisabled = first + PAGE >= shown.length;
  }

  function isWanted(run, words) {
    const has = {
      planner: [planners[run.planner]], domain: [domains[tasks[run.task][1]][0]], status: [run.status, ...run.tags],
    };
    const text = () =>
      (run.text ??= [tasks[run.task][0], ...has.planner, ...has.status, SYNONYMS[run.status], run.remark].join(" ").toLowerCase());
    return Object.keys(has).every((list) => !state[list] || has[list].includes(state[list]))
      && words.every((word) => text().includes(word));
  }

  function show() {
    const { column, sign } = state;
    const words = state.words.toLowerCase().split(/\s+/).filter(Boolean);
    shown = runs.filter((run) => isWanted(run, words));
    // Empty cells go last in either direction.
    const isEmpty = (cell) => cell === null || cell === "";
    const compare = (a, b) => isEmpty(a) - isEmpty(b) || sign * ((a > b) - (a < b));
    if (column !== null) shown.sort((a, b) => compare(a.cells[column], b.cells[column]));
    heads.forEach((head, at) => (head.ariaSort = at !== column ? null : sign > 0 ? "ascending" : "descending"));
    showPage();
  }

  const statuses = [(run) => run.status, (run) => run.tags].flatMap((of) => [...new Set(runs.flatMap(of))].sort());
  for (const [list, names] of [["planner", planners], ["domain", domains.map(([name]) => name)], ["status", statuses]]) {
    names.forEach((name) => controls[list].add(new Option(name, name)));
  }
  for (const [name, control] of Object.entries(controls)) {
    control.oninput = control.onchange = () =>
      control.value !== state[name] && change({ [name]: control.value, first: 0 }, show);
    views.push(() => (control.value = state[name]));
  }
  heads.forEach((head, column) => {
    head.onclick = () => change({ column, sign: column === state.column ? -state.sign : 1, first: 0 }, show);
  });
  for (const [button, step] of [[find("#previous"), -PAGE], [find("#next"), PAGE]]) {
    button.onclick = () => button.ariaDisabled !== "true" && change({ first: state.first + step }, showPage);
  }
  // Widths follow all the runs and not those in view, so that nothing moves under the pointer.
  [tasks.map(([name]) => name), planners].forEach((names, column) => {
    const longest = names.reduce((most, name) => Math.max(most, name.length), 8);
    heads[column].style.width = `calc(${Math.min(longest, WIDEST_NAME)}ch + 14px)`;
  });
  find("output").style.width = `${3 * String(runs.length).length + 5}ch`;
  find("table").classList.toggle("first-is-all", runs.every(({ figures }) => figures[1] === figures[2]));
  find("table").classList.toggle("one-seed", runs.every((run) => !(run.seed > 1)));
  views.push(show);
}

setUpRuns();
