// The F0 contour over its syllables, with the Fujisaki commands under it.
import { say } from "./strings.js";

const LEFT = 52, RIGHT = 10, HEIGHT = 262;
const F0_TOP = 26, F0_BOTTOM = 140, TONE_AXIS = 180, PHRASE_AXIS = 240, COMMAND_HEIGHT = 28;
const PIXELS_A_SECOND = 110; // at least; a long text scrolls

function draw(parent, tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

function drawContour(svg, { f0, f0_step: step }, x, width) {
  const heard = f0.filter(Boolean);
  const low = heard.reduce((a, b) => Math.min(a, b)) / 1.08;
  const high = heard.reduce((a, b) => Math.max(a, b)) * 1.08;
  const y = (hz) => F0_BOTTOM - ((F0_BOTTOM - F0_TOP) * Math.log(hz / low)) / Math.log(high / low);
  const gap = [10, 20, 50, 100, 200].find((hz) => (high - low) / hz < 5) ?? 500;
  for (let hz = Math.ceil(low / gap) * gap; hz < high; hz += gap) {
    draw(svg, "line", { class: "grid", x1: LEFT, x2: width - RIGHT, y1: y(hz), y2: y(hz) });
    draw(svg, "text", { class: "axis", x: LEFT - 6, y: y(hz) + 4 }, say("hertz", hz));
  }
  const point = (hz, i) => `${f0[i - 1] ? "L" : "M"}${x(i * step).toFixed(1)} ${y(hz).toFixed(1)}`;
  draw(svg, "path", { class: "f0", d: f0.map((hz, i) => (hz ? point(hz, i) : "")).join("") });
}

function drawCommands(svg, commands, kind, axis, x, width) {
  draw(svg, "line", { class: "grid", x1: LEFT, x2: width - RIGHT, y1: axis, y2: axis });
  draw(svg, "text", { class: "axis", x: LEFT - 6, y: axis + 4 }, say(`${kind}Commands`));
  const scale = COMMAND_HEIGHT / Math.max(0.1, ...commands.map((c) => Math.abs(c.amplitude)));
  for (const { start, end, amplitude } of commands) {
    const bar = draw(svg, "rect", {
      class: `${kind} ${amplitude < 0 ? "negative" : "positive"}`,
      x: x(Math.max(start, 0)),
      y: axis - Math.max(amplitude, 0) * scale,
      width: Math.max(x(end) - x(Math.max(start, 0)), 3),
      height: Math.abs(amplitude) * scale,
    });
    draw(bar, "title", {}, `${say("seconds", start.toFixed(2))}: ${amplitude.toFixed(2)} ln F0`);
  }
}

// Returns a function that moves the play head to a time.
export function drawChart(box, speech) {
  box.replaceChildren();
  if (!speech.f0.some(Boolean)) return () => {};
  const width = Math.max(box.clientWidth, LEFT + RIGHT + speech.duration * PIXELS_A_SECOND);
  const x = (time) => LEFT + ((width - LEFT - RIGHT) * time) / speech.duration;
  const svg = draw(box, "svg", { width, height: HEIGHT, role: "img", "aria-label": say("contour") });
  speech.syllables.forEach(({ text, start, end }, i) => {
    const place = { x: x(start), y: 0, width: x(end) - x(start), height: PHRASE_AXIS };
    draw(svg, "rect", { class: i % 2 ? "band" : "band dark", ...place });
    draw(svg, "text", { class: "name", x: x((start + end) / 2), y: 17 }, text);
  });
  drawContour(svg, speech, x, width);
  drawCommands(svg, speech.tone_commands, "tone", TONE_AXIS, x, width);
  drawCommands(svg, speech.phrase_commands, "phrase", PHRASE_AXIS, x, width);
  for (let second = 1; second < speech.duration; second++) {
    draw(svg, "text", { class: "axis", x: x(second) + 8, y: HEIGHT - 4 }, say("seconds", second));
  }
  const head = draw(svg, "line", { class: "head", x1: -9, x2: -9, y1: 0, y2: PHRASE_AXIS });
  return (time) => {
    for (const end of ["x1", "x2"]) head.setAttribute(end, time ? x(time) : -9);
    if (time) box.scrollLeft = x(time) - box.clientWidth / 2;
  };
}
