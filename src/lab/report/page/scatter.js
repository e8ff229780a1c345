function setUpPairs() {
  const rows = [...document.querySelectorAll("#pairs tbody tr")];
  const chosen = document.querySelector("#chosen");
  if (!rows.length) return;
  // In a plot's own units: a mark's radius, with its border.
  const REACH = 6;

  function element(name, attributes, ...children) {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    Object.entries(attributes).forEach(([key, value]) => made.setAttribute(key, value));
    made.append(...children);
    return made;
  }

  const mark = ({ colour, path }, x, y, ...children) =>
    element(path ? "path" : "circle", {
      ...(path ? { d: path, transform: `translate(${x} ${y})` } : { cx: x, cy: y, r: 4 }),
      class: "mark", fill: colour,
    }, ...children);

  // A reading is a number, null where the planner did not answer, or false where there is nothing to show.
  function points({ axis, measure }, planners) {
    const scale = axis.logarithmic ? Math.log : (value) => value;
    const fraction = (value) =>
      (scale(Math.min(Math.max(value ?? axis.edge, axis.low), axis.high)) - scale(axis.low)) / (scale(axis.high) - scale(axis.low));
    const { values, unit } = data.readings[measure];
    const show = (value) => (value === null ? "no answer" : value + unit);
    const squares = new Map();
    data.tasks.forEach(([name, domain], task) => {
      const pair = planners.map((planner) => values[planner][task]);
      if (pair.includes(false) || pair.every((value) => value === null)) return;
      const place = pair.map(fraction);
      const square = String(place.map((share) => Math.round(share * data.grid)));
      if (!squares.has(square)) squares.set(square, { place, domains: new Set(), lines: [] });
      squares.get(square).domains.add(domain);
      squares.get(square).lines.push(`${name}: ${pair.map(show).join(" against ")}`);
    });
    return [...squares.values()];
  }

  // Names the tasks of these marks under the first, or above it if the screen ends there.
  function name(marks, heading) {
    document.querySelectorAll(".mark.named").forEach((old) => old.classList.remove("named"));
    chosen.textContent = marks.length ? [heading, ...marks.map((mark) => mark.textContent)].join("\n") : "";
    if (!marks.length) return;
    marks.forEach((mark) => mark.classList.add("named"));
    const boxes = marks.map((mark) => mark.getBoundingClientRect());
    const room = chosen.parentElement.getBoundingClientRect();
    const [above, below] = [Math.min(...boxes.map((box) => box.top)) - 6, Math.max(...boxes.map((box) => box.bottom)) + 6];
    const top = below + chosen.offsetHeight > innerHeight && above > chosen.offsetHeight ? above - chosen.offsetHeight : below;
    const left = Math.max(0, Math.min(boxes[0].left - room.left - 20, room.width - chosen.offsetWidth));
    Object.assign(chosen.style, { left: `${left}px`, top: `${top - room.top}px` });
  }

  function draw(plot, planners) {
    const svg = document.importNode(new DOMParser().parseFromString(plot.frame, "image/svg+xml").documentElement, true);
    const [left, top, width, height] = plot.area;
    const heading = `${data.readings[plot.measure].title}: ${planners.map((it) => data.planners[it]).join(" against ")}`;
    const placed = points(plot, planners).map(({ place, domains, lines }) => {
      const style = domains.size > 1 ? data.mixed : data.domains[[...domains][0]][1];
      const [x, y] = [left + place[0] * width, top + (1 - place[1]) * height];
      return { x, y, drawn: svg.appendChild(mark(style, x, y, element("title", {}, lines.join("\n")))) };
    }).sort((one, other) => one.x - other.x || other.y - one.y);
    let current = -1;
    svg.tabIndex = 0;
    svg.onclick = (event) => {
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      const near = placed.filter((point) => point.drawn === event.target || Math.hypot(point.x - x, point.y - y) <= REACH);
      current = placed.indexOf(near.at(-1));
      name(near.map((point) => point.drawn), heading);
    };
    svg.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step || event.altKey || event.ctrlKey || event.metaKey || !placed.length) return;
      event.preventDefault();
      current = Math.min(Math.max(current + step, 0), placed.length - 1);
      placed[current].drawn.scrollIntoView({ block: "nearest" });
      name([placed[current].drawn], heading);
    });
    return svg;
  }

  function show() {
    const [planners, plots] = data.pairs[state.pair] ?? data.pairs[0];
    rows.forEach((row, pair) => (row.ariaCurrent = pair === state.pair ? "true" : null));
    document.querySelector("#scatters").replaceChildren(...plots.map((plot) => draw(plot, planners)));
    name([]);
  }

  for (const [domain, style] of data.domains.length > 1 ? [...data.domains, ["several domains", data.mixed]] : []) {
    const key = document.querySelector("#legend").appendChild(document.createElement("span"));
    key.append(element("svg", { viewBox: "-6 -6 12 12", width: 12, height: 12 }, mark(style, 0, 0)), domain);
  }
  rows.forEach((row, pair) => {
    row.onclick = () => change({ pair }, show);
    row.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      row.click();
    });
  });
  addEventListener("keydown", (event) => event.key === "Escape" && name([]));
  addEventListener("resize", () => name([]));
  views.push(show);
}

setUpPairs();

