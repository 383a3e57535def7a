// What the server and the user send is only ever put on the page as text, never as HTML.
import { drawChart } from "./chart.js";
import { withToneMarks } from "./pinyin.js";
import { withWord } from "./rule-text.js";
import { say } from "./strings.js";

const $ = (id) => document.getElementById(id);
const RULES_FILE = "overlay.yaml";
const state = {
  speech: null,
  problems: [],
  warnings: [],
  stage: "all",
  selected: null, // the index of the syllable whose readings are on offer
  fileName: RULES_FILE,
  savedRules: "", // as last opened or saved
  latest: 0,
  moveHead: () => {},
};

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
  if (!response?.ok || !answer) throw new Error(answer?.error ? describe(answer.error) : say("unreachable"));
  return answer;
}

// The server's messages are in English, and have the details.
function describe({ code, message }) {
  return document.documentElement.lang === "en" ? message : `${say(code, "", "")} ${message}`.trim();
}

async function loadOptions() {
  const { voices, backends, rate, pitch } = await call("options");
  $("voice").replaceChildren(...voices.map((name) => new Option(name, name)));
  $("backend").replaceChildren(...["", ...backends].map((name) => new Option(name, name)));
  $("rate").value = rate;
  $("pitch").value = pitch;
  showLabels();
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
    state.warnings = answer.warnings;
    if (answer.speech) {
      state.selected = null;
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
  $("save-audio").disabled = false;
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

function showLabels() {
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  for (const id of ["voice", "backend"]) {
    for (const option of $(id).options) option.text = say(`${id} ${option.value}`, "", option.value);
  }
  $("help").hash = document.documentElement.lang;
}

function show() {
  showLabels();
  showProblems();
  if (!state.speech) return;
  $("warnings").replaceChildren(...state.speech.warnings.map((text) => element("li", "", text)));
  showSyllables();
  showChoices();
  showChanges();
  state.moveHead = drawChart($("chart"), state.speech);
}

function showSyllables() {
  const nodes = state.speech.syllables.flatMap(({ text, pinyin, citation, break: level }, index) => {
    const node = button("syllable", element("span", "pinyin", withToneMarks(pinyin)), () => select(index));
    node.append(element("span", "character", text));
    node.classList.toggle("changed", pinyin !== citation);
    if (pinyin !== citation) node.title = withToneMarks(`${citation} → ${pinyin}`);
    return level ? [node, element("span", `break level-${level}`, `#${level}`)] : [node];
  });
  $("syllables").replaceChildren(...nodes);
}

function select(index) {
  state.selected = index === state.selected ? null : index;
  showChoices();
  $("choices").querySelector("button")?.focus();
}

function showChoices() {
  document.querySelectorAll(".syllable").forEach((node, index) => {
    node.setAttribute("aria-expanded", index === state.selected);
  });
  const syllable = state.speech?.syllables[state.selected];
  $("choices").hidden = !syllable;
  if (!syllable) return $("choices").replaceChildren();
  const offers = syllable.choices.map(({ pinyin, word, reading }) => {
    const name = pinyin.endsWith("5") ? say("neutral", withToneMarks(pinyin)) : withToneMarks(pinyin);
    const offer = button("choice", name, () => chooseReading(word, reading));
    return Object.assign(offer, { title: `${word}: ${reading}` });
  });
  const label = element("span", "", offers.length ? say("readAs", syllable.text) : say("noChoices"));
  $("choices").replaceChildren(label, ...offers, button("play", say("playHere"), () => playFrom(syllable.start)));
}

function chooseReading(word, reading) {
  const { text, line } = withWord($("rules").value, word, reading);
  setRules(text);
  selectLine(line);
  $("speak-form").requestSubmit();
}

// The trace gives values as a rule writes them, such as "early 0.3, late -0.2".
function describeChange({ stage, before, after }) {
  if (["normalize", "english", "template"].includes(stage)) return `${before} → ${after || say("silent")}`;
  const named = after.replace(/\b([a-z]+) ([-+\d.]+)/g, (all, key, value) => say(`value ${key}`, value, all));
  return withToneMarks(before ? `${before} → ${named}` : named);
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
    .map((change) => {
      const { text, rule, place } = change;
      const cells = [text, rule, describeChange(change), place.replace(RULES_FILE, () => state.fileName)];
      const own = place.startsWith(RULES_FILE) ? "own" : "";
      return element("tr", own, ...cells.map((cell) => element("td", "", cell)));
    });
  $("changes").replaceChildren(...rows);
}

function showProblems() {
  const item = (kind) => ({ line, message }) => {
    const link = line ? [button("", say("line", line), () => selectLine(line))] : [];
    return element("li", kind, ...link, message);
  };
  $("problems").replaceChildren(...state.problems.map(item("problem")), ...state.warnings.map(item("problem warning")));
  const marks = new Map([
    ...state.warnings.map(({ line }) => [line, "doubtful"]),
    ...state.problems.map(({ line }) => [line, "bad"]),
  ]);
  const lines = $("rules").value.split("\n");
  $("gutter").replaceChildren(...lines.map((_, i) => element("div", marks.get(i + 1), i + 1)));
  $("gutter").scrollTop = $("rules").scrollTop;
}

function selectLine(line) {
  const lines = $("rules").value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  $("rules").focus();
  $("rules").setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
}

function setRules(text) {
  $("rules").value = text;
  remembered("rules", text);
  showProblems();
}

function save(url, name) {
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
}

function saveRules() {
  state.savedRules = $("rules").value;
  const url = URL.createObjectURL(new Blob([state.savedRules], { type: "application/yaml" }));
  save(url, state.fileName);
  setTimeout(() => URL.revokeObjectURL(url), 10000);
}

async function openRules() {
  const [file] = $("file").files;
  $("file").value = ""; // so that the same file can be opened again
  const unsaved = !["", say("starter"), state.savedRules].includes($("rules").value);
  if (!file || (unsaved && !confirm(say("replace")))) return;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const content = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    setRules((await call("decode", { name: file.name, content })).text);
  } catch (error) {
    $("error").textContent = error.message;
    return;
  }
  state.savedRules = $("rules").value;
  state.fileName = `${file.name.replace(/(\.ya?ml)?(\.txt)?$/i, "")}${/\.yml$/i.test(file.name) ? ".yml" : ".yaml"}`;
  speak({ play: false });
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
  if (event.key === "Escape" && state.selected !== null) {
    document.querySelectorAll(".syllable")[state.selected].focus();
    select(null);
  }
};
$("rules").oninput = () => {
  remembered("rules", $("rules").value);
  showProblems();
};
$("rules").onscroll = () => ($("gutter").scrollTop = $("rules").scrollTop);
$("download").onclick = saveRules;
$("open").onclick = () => $("file").click();
$("file").onchange = openRules;
$("save-audio").onclick = () => save($("audio").src, "speech.wav");
$("audio").onplay = followAudio;
$("language").onclick = () => {
  setLanguage(document.documentElement.lang === "en" ? "zh-CN" : "en");
  remembered("language", document.documentElement.lang);
};
window.onresize = show;

$("rules").value = remembered("rules") ?? "";
setLanguage(remembered("language") ?? (navigator.language.startsWith("zh") ? "zh-CN" : "en"));
speak({ play: false });
