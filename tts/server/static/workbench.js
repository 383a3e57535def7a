// What the server and the user send is only ever put on the page as text, never as HTML.
import { drawChart } from "./chart.js";
import { say } from "./strings.js";

const $ = (id) => document.getElementById(id);
const RULES_FILE = "overlay.yaml";
const state = { speech: null, problems: [], stage: "all", latest: 0, moveHead: () => {} };

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function button(className, label, onclick) {
  return Object.assign(element("button", className, label), { type: "button", onclick });
}

// Storage may be switched off, and the page must work without it.
function remembered(key, value) {
  try {
    return value === undefined ? localStorage.getItem(key) : localStorage.setItem(key, value);
  } catch {
    return null;
  }
}

async function call(path, body) {
  const headers = { "Content-Type": "application/json" };
  if ($("key").value) headers.Authorization = `Bearer ${$("key").value}`;
  const request = { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) };
  const response = await fetch(`workbench/${path}`, request).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.status === 401) $("key-field").hidden = false;
  if (!response?.ok || !answer) throw new Error(answer?.error?.message ?? say("unreachable"));
  return answer;
}

async function loadOptions() {
  const { voices, backends, rate, pitch } = await call("options");
  $("voice").replaceChildren(...voices.map((name) => new Option(name)));
  $("backend").replaceChildren(...backends.map((name) => new Option(name)));
  $("rate").value = rate;
  $("pitch").value = pitch;
}

async function speak({ play }) {
  const turn = ++state.latest;
  document.body.setAttribute("aria-busy", "true");
  try {
    if (!$("voice").length) await loadOptions();
    const fields = ["text", "rules", "voice", "backend", "rate", "pitch"];
    const answer = await call("speak", Object.fromEntries(fields.map((id) => [id, $(id).value])));
    if (turn !== state.latest) return;
    $("error").textContent = "";
    state.problems = answer.problems;
    if (answer.speech) {
      state.speech = answer.speech;
      loadAudio(answer.speech.audio, play);
    }
    show();
  } catch (error) {
    if (turn === state.latest) $("error").textContent = error.message;
  } finally {
    if (turn === state.latest) document.body.setAttribute("aria-busy", "false");
  }
}

function loadAudio(base64, play) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  URL.revokeObjectURL($("audio").src);
  $("audio").src = URL.createObjectURL(new Blob([bytes], { type: "audio/wav" }));
  if (play) playFrom(0);
}

function playFrom(time) {
  $("audio").currentTime = time;
  $("audio").play().catch(() => {}); // a browser may refuse; the controls still work
}

function followAudio() {
  const time = $("audio").paused ? 0 : $("audio").currentTime;
  state.moveHead(time);
  document.querySelectorAll(".syllable").forEach((node, i) => {
    const { start, end } = state.speech.syllables[i];
    node.classList.toggle("now", start < time && time <= end);
  });
  if (!$("audio").paused) requestAnimationFrame(followAudio);
}

function show() {
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  showProblems();
  if (!state.speech) return;
  $("warnings").replaceChildren(...state.speech.warnings.map((text) => element("li", "", text)));
  showSyllables();
  showChanges();
  state.moveHead = drawChart($("chart"), state.speech);
}

function showSyllables() {
  const nodes = state.speech.syllables.flatMap(({ text, pinyin, citation, start, break: level }) => {
    const node = button("syllable", element("span", "pinyin", pinyin), () => playFrom(start));
    node.append(element("span", "character", text));
    node.classList.toggle("changed", pinyin !== citation);
    if (pinyin !== citation) node.title = `${citation} → ${pinyin}`;
    return level ? [node, element("span", `break level-${level}`, `#${level}`)] : [node];
  });
  $("syllables").replaceChildren(...nodes);
}

function showChanges() {
  const { changes } = state.speech;
  const stages = ["all", ...new Set(changes.map((change) => change.stage))];
  if (!stages.includes(state.stage)) state.stage = "all";
  const choose = (stage) => () => {
    state.stage = stage;
    showChanges();
  };
  $("stages").replaceChildren(
    ...stages.map((stage) => button(stage === state.stage ? "chosen" : "", say(stage), choose(stage))),
  );
  const rows = changes
    .filter((change) => ["all", change.stage].includes(state.stage))
    .sort((a, b) => b.place.startsWith(RULES_FILE) - a.place.startsWith(RULES_FILE))
    .map(({ text, rule, before, after, place }) => {
      const cells = [text, rule, before ? `${before} → ${after}` : after, place];
      const own = place.startsWith(RULES_FILE) ? "own" : "";
      return element("tr", own, ...cells.map((cell) => element("td", "", cell)));
    });
  $("changes").replaceChildren(...rows);
}

function showProblems() {
  const items = state.problems.map(({ line, message }) => {
    const link = line ? [button("", say("line").replace("{}", line), () => selectLine(line))] : [];
    return element("li", "problem", ...link, message);
  });
  $("problems").replaceChildren(...items);
  const bad = new Set(state.problems.map((problem) => problem.line));
  const lines = $("rules").value.split("\n");
  $("gutter").replaceChildren(...lines.map((_, i) => element("div", bad.has(i + 1) ? "bad" : "", i + 1)));
  $("gutter").scrollTop = $("rules").scrollTop;
}

function selectLine(line) {
  const lines = $("rules").value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  $("rules").focus();
  $("rules").setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
}

function download() {
  const url = URL.createObjectURL(new Blob([$("rules").value], { type: "application/yaml" }));
  Object.assign(document.createElement("a"), { href: url, download: RULES_FILE }).click();
  setTimeout(() => URL.revokeObjectURL(url), 10000);
}

function setLanguage(language) {
  const untouched = ["", say("starter")].includes($("rules").value);
  document.documentElement.lang = language;
  if (untouched) $("rules").value = say("starter");
  show();
}

$("speak-form").onsubmit = (event) => {
  event.preventDefault();
  speak({ play: true });
};
$("voice").onchange = $("backend").onchange = () => $("speak-form").requestSubmit();
document.onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) $("speak-form").requestSubmit();
};
$("rules").oninput = () => {
  remembered("rules", $("rules").value);
  showProblems();
};
$("rules").onscroll = () => ($("gutter").scrollTop = $("rules").scrollTop);
$("download").onclick = download;
$("audio").onplay = followAudio;
$("language").onclick = () => {
  setLanguage(document.documentElement.lang === "en" ? "zh-CN" : "en");
  remembered("language", document.documentElement.lang);
};
window.onresize = show;

$("rules").value = remembered("rules") ?? "";
setLanguage(remembered("language") ?? (navigator.language.startsWith("zh") ? "zh-CN" : "en"));
speak({ play: false });
