"use strict";
const element = (id) => document.getElementById(id);
const { points, start, jumps, names, moves } = JSON.parse(element("replay").textContent);

const pegAt = []; // by hole
const taken = []; // by jump, so that it can be taken back
const moveOf = []; // by jump
let step = 0;
let timer = null;
const MOST_WRITES_AT_ONCE = 40; // in ten seconds
let recentWrites = 0;
let pendingWrite = null;
setInterval(() => (recentWrites = 0), 10000);

function place(peg, hole) {
  pegAt[hole] = peg;
  peg.style.transform = `translate(${points[hole][0]}px, ${points[hole][1]}px)`;
}

function forward() {
  const [from, over, to] = jumps[step];
  taken[step++] = pegAt[over];
  pegAt[over].classList.add("taken");
  place(pegAt[from], to);
}

function backward() {
  const [from, over, to] = jumps[--step];
  place(pegAt[to], from);
  pegAt[over] = taken[step];
  pegAt[over].classList.remove("taken");
}

function describe() {
  document.querySelector(".moved")?.classList.remove("moved");
  document.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const move = moveOf[step - 1];
  const chain = move ? jumps.slice(move.first, step) : [];
  element("trail").setAttribute("points", chain.flat().map((hole) => points[hole]).join(" "));
  element("slider").value = step;
  element("short")?.setAttribute("visibility", step === jumps.length ? "visible" : "hidden");
  const left = start.length - step;
  const where = move
    ? `Jump ${step} of ${jumps.length}: ${names[step - 1]} · move ${move.number} of ${moves.length}`
    : "Start";
  element("status").textContent = `${where} · ${left} ${left === 1 ? "peg" : "pegs"}`;
  if (move) {
    pegAt[jumps[step - 1][2]].classList.add("moved");
    move.button.setAttribute("aria-current", "step");
  }
}

// The list scrolls only for a move that is out of sight, so a click never moves it under the pointer.
function revealMove() {
  const list = element("moves");
  const button = moveOf[Math.max(step - 1, 0)].button;
  const top = button.offsetTop - list.scrollTop;
  if (top + button.offsetHeight <= 0 || top >= list.clientHeight) {
    list.scrollTop = button.offsetTop - list.clientHeight / 2;
  }
}

// The address keeps the position for Reload. Browsers ignore a page that changes it too often.
function remember() {
  const write = () => {
    pendingWrite = null;
    if (jumpInAddress() !== step) history.replaceState(null, "", `#${step}`);
  };
  if (recentWrites++ < MOST_WRITES_AT_ONCE) write();
  else pendingWrite ??= setTimeout(write, 400);
}

function jumpInAddress() {
  return parseInt(location.hash.slice(1), 10) || 0;
}

function show(wanted) {
  const target = Math.max(0, Math.min(jumps.length, wanted));
  const pace = Math.abs(target - step) === 1 ? element("speed").value / 2 : 0;
  element("pegs").style.setProperty("--pace", `${pace}ms`);
  while (step < target) forward();
  while (step > target) backward();
  describe();
  revealMove();
  remember();
}

function pause() {
  clearTimeout(timer);
  timer = null;
  element("play").textContent = "Play";
}

function play() {
  show(step === jumps.length ? 0 : step + 1);
  if (step === jumps.length) return pause();
  timer = setTimeout(play, element("speed").value);
  element("play").textContent = "Pause";
}

function go(wanted) {
  pause();
  show(wanted);
}

for (const hole of start) {
  const peg = document.createElementNS(element("pegs").namespaceURI, "circle");
  peg.setAttribute("r", 14);
  place(element("pegs").appendChild(peg), hole);
}

moves.forEach(([name, length], index) => {
  const move = { number: index + 1, first: moveOf.length, button: document.createElement("button") };
  move.button.textContent = name;
  move.button.onclick = () => go(move.first + length);
  element("moves").appendChild(document.createElement("li")).append(move.button);
  while (moveOf.length < move.first + length) moveOf.push(move);
});

element("moves").onkeydown = (event) => {
  const item = event.target.closest("li");
  const next = { ArrowUp: item?.previousElementSibling, ArrowDown: item?.nextElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.firstChild.focus();
  next.firstChild.click();
};

// Space presses a button that was reached with Tab. After a click, it plays.
let hasTabbed = false;
document.addEventListener("keydown", (event) => {
  if (event.key === "Tab") hasTabbed = true;
});
document.addEventListener("pointerdown", () => {
  hasTabbed = false;
});
const pressesButton = (event) => event.key === " " && hasTabbed && event.target.matches("button");

// The keys work wherever the focus is. In the list of speeds, Up and Down still choose.
const controls = {
  first: ["Home", () => go(0)],
  back: ["ArrowLeft", () => go(step - 1)],
  play: [" ", () => (timer === null ? play() : pause())],
  next: ["ArrowRight", () => go(step + 1)],
  last: ["End", () => go(jumps.length)],
};
for (const [id, [key, act]] of Object.entries(controls)) {
  element(id).onclick = act;
  document.addEventListener("keydown", (event) => {
    const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
    if (event.key !== key || isShortcut || pressesButton(event)) return;
    event.preventDefault();
    act();
  });
}
// Space would also press whichever button has the focus.
document.addEventListener("keyup", (event) => event.key === " " && !pressesButton(event) && event.preventDefault());
element("slider").oninput = () => go(Number(element("slider").value));

// A link that ends in #12 opens at the twelfth jump.
window.onhashchange = () => go(jumpInAddress());
window.onhashchange();
// On the way back to the page, a browser may give the slider the value that it had.
window.onpageshow = () => setTimeout(describe);
