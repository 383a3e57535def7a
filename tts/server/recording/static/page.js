import { Microphone } from "./microphone.js";
import { say } from "./words.js";

const LONGEST_TAKE_SECONDS = 60;
const METER_MS = 50;
const METER_FALL_DB = 1.5; // in each of those steps, so that a peak can be read
const BUILD_POLL_MS = 700;

const $ = (id) => document.getElementById(id);
let session, microphone;
let current = 0;
let state = "ready"; // or opening, recording, checking
let build = { state: "none", log: [] };

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

async function request(path, body) {
  const options = body === undefined ? {} : { method: "POST", body };
  const response = await fetch(path, options).catch(() => {
    throw new Error(say("noServer"));
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

// Every action goes through this, so that a failure is shown.
async function act(action) {
  $("error").textContent = "";
  try {
    await action();
  } catch (error) {
    $("error").textContent = error.message;
  }
  show();
}

const statusOf = ({ faults }) => (faults === null ? "waiting" : faults.length ? "fault" : "good");

function promptNodes({ text, syllables, faults }) {
  const wrong = new Set(state === "ready" ? faults?.flatMap((fault) => fault.syllables) : []);
  // A line is broken between clauses if it can be, because a reader pauses at its end.
  const clauses = [element("span", "clause")];
  let done = 0;
  for (const [at, syllable] of syllables.entries()) {
    const start = text.indexOf(syllable.text, done);
    if (start >= 0) {
      clauses.at(-1).append(text.slice(done, start));
      if (start > done) clauses.push(element("span", "clause"));
      done = start + syllable.text.length;
    }
    const pinyin = element("rt", "", syllable.pinyin);
    clauses.at(-1).append(element("ruby", wrong.has(at) ? "wrong" : "", syllable.text, pinyin));
  }
  clauses.at(-1).append(text.slice(done));
  return clauses;
}

function verdictNodes({ syllables, faults }) {
  if (state === "recording" || state === "checking") return [element("li", "", say(state))];
  if (faults === null) return [element("li", "", say("ready"))];
  if (!faults.length) return [element("li", "good", say("good"))];
  return faults.map((fault) => {
    const named = fault.syllables.map((at) => syllables[at]?.text).join("");
    return element("li", "fault", say(fault.kind, named || fault.time?.toFixed(1)));
  });
}

function show() {
  for (const node of document.querySelectorAll("[data-say]")) node.textContent = say(node.dataset.say);
  if (!session) return;
  const { prompts } = session;
  const prompt = prompts[current];
  const done = prompts.filter((each) => each.faults !== null).length;
  const minutes = prompts.reduce((sum, each) => sum + each.seconds, 0) / 60;
  const busy = state !== "ready";
  document.body.dataset.state = state;
  Object.assign($("progress"), { max: prompts.length, value: done });
  $("tally").textContent = say("tally", done, prompts.length, minutes.toFixed(1));
  $("place").textContent = say("place", current + 1);
  $("prompt").replaceChildren(...promptNodes(prompt));
  $("verdict").replaceChildren(...verdictNodes(prompt));
  const action = state === "recording" ? "stop" : prompt.faults === null ? "record" : "retake";
  $("record").firstChild.textContent = say(action);
  $("record").disabled = busy && state !== "recording";
  $("play").disabled = busy || prompt.faults === null;
  $("previous").disabled = busy || current === 0;
  $("next").disabled = busy || current === prompts.length - 1;
  for (const [at, button] of $("script").querySelectorAll("button").entries()) {
    button.className = statusOf(prompts[at]);
    button.setAttribute("aria-current", at === current);
  }
  showBuild(done, busy);
}

function showBuild(done, busy) {
  const isDue = build.state === "none" && done === session.prompts.length;
  $("build-state").textContent = say(isDue ? "build due" : `build ${build.state}`);
  $("build").disabled = busy || !done || build.state === "running";
  $("build").classList.toggle("primary", isDue);
  $("log").textContent = build.log.join("\n");
  $("log").scrollTop = $("log").scrollHeight;
  $("listen").hidden = build.state !== "built";
  $("command").textContent = $("listen").hidden ? "" : `tts say --voice "${session.folder}/voice"`;
}

function go(number) {
  if (state !== "ready" || !session.prompts[number]) return;
  $("playback").pause();
  current = number;
  const row = $("script").children[number];
  $("script").scrollTop = row.offsetTop - $("script").clientHeight / 2;
}

// The next sentence with no take, or else the next with a fault. It wraps round.
function goToNeeded() {
  const { prompts } = session;
  const order = prompts.map((_, step) => (current + 1 + step) % prompts.length);
  const first = (status) => order.find((at) => statusOf(prompts[at]) === status);
  go(first("waiting") ?? first("fault") ?? current);
}

async function play(player, response) {
  URL.revokeObjectURL(player.src);
  player.src = URL.createObjectURL(await response.blob());
  // A new take or another sentence may have interrupted it, which is no error.
  if (state === "ready") await player.play().catch(() => {});
}

const playTake = async () => play($("playback"), await request(`/takes/${current}`));
const speak = async () => play($("speech"), await request("/speech", $("sample").value));

async function openMicrophone() {
  if (microphone?.stream.active) return;
  try {
    microphone = await Microphone.open();
  } catch (error) {
    throw new Error(say("noMicrophone", error.message));
  }
}

async function startTake() {
  $("playback").pause();
  $("speech").pause();
  state = "opening";
  try {
    await openMicrophone();
    await microphone.start();
    state = "recording";
  } finally {
    if (state === "opening") state = "ready";
  }
}

async function finishTake() {
  state = "checking";
  show();
  try {
    const path = `/takes/${current}?rate=${microphone.context.sampleRate}`;
    const prompt = await (await request(path, await microphone.stop())).json();
    if (!prompt) throw new Error(say("silent"));
    session.prompts[current] = prompt;
  } finally {
    state = "ready";
  }
  show();
  if ($("autoplay").checked) await playTake();
}

function dropTake() {
  if (state !== "recording") return;
  microphone.cancel();
  state = "ready";
}

async function followBuild() {
  while (build.state === "running") {
    show();
    await new Promise((resolve) => setTimeout(resolve, BUILD_POLL_MS));
    build = await (await request("/build")).json();
  }
  show();
  if (build.state === "built") await speak();
}

async function buildAndListen() {
  build = await (await request("/build", "")).json();
  $("finish").scrollIntoView({ block: "nearest" });
  await followBuild();
}

function watchLevel() {
  if (!microphone) return;
  const level = Math.max(microphone.readPeak(), $("meter").value - METER_FALL_DB);
  $("meter").value = level;
  $("decibels").textContent = `${Math.round($("meter").value)} dB`;
  if (state === "recording" && microphone.seconds > LONGEST_TAKE_SECONDS) act(finishTake);
}

function setLanguage(language) {
  document.documentElement.lang = language.startsWith("zh") ? "zh-CN" : "en";
}

const BUTTONS = {
  record: () => (state === "recording" ? finishTake() : state === "ready" && startTake()),
  play: playTake,
  previous: () => go(current - 1),
  next: () => go(current + 1),
  build: buildAndListen,
  language: () => setLanguage(document.documentElement.lang === "en" ? "zh" : "en"),
};
// By the key's place, which a Chinese input method leaves alone.
const KEYS = { Space: "record", KeyR: "record", KeyP: "play", ArrowLeft: "previous", ArrowRight: "next", KeyB: "build" };

function onKey(event) {
  if (!session || event.ctrlKey || event.metaKey || event.altKey) return;
  const isPress = event.code === "Space" || event.key === "Enter";
  if (event.target.closest("#listen") || (isPress && event.target.closest("button, input"))) return;
  if (event.key === "Enter") act(goToNeeded);
  else if (event.key === "Escape") act(dropTake);
  else if (!(event.code in KEYS)) return;
  else if (!event.repeat || event.code.startsWith("Arrow")) $(KEYS[event.code]).click();
  event.preventDefault();
}

async function load() {
  session = await (await request("/session")).json();
  build = await (await request("/build")).json();
  for (const [at, prompt] of session.prompts.entries()) {
    const button = element("button", "", `${at + 1}. ${prompt.text}`);
    button.onclick = () => act(() => go(at));
    $("script").append(element("li", "", button));
  }
  current = session.prompts.length - 1;
  goToNeeded();
  show();
  if (build.state === "running") act(followBuild);
  await openMicrophone();
}

for (const [id, action] of Object.entries(BUTTONS)) $(id).onclick = () => act(action);
$("listen").onsubmit = (event) => {
  event.preventDefault();
  act(speak);
};
document.addEventListener("keydown", onKey);
// After a click with the mouse, Space must record and not press that button again.
document.addEventListener("click", (event) => {
  microphone?.context.resume();
  if (event.detail && !event.target.closest("#listen")) setTimeout(() => document.activeElement.blur());
});
setInterval(watchLevel, METER_MS);
setLanguage(navigator.language);
act(load);
