// Asks the engine for its status, and shows it. The engine words everything, and all of it is set as plain text.
import {drawCurve} from "./curve.js";

/**
 * @typedef {object} Station
 * @property {string} key
 * @property {string} name
 * @property {string} bus
 * @property {string} unit
 * @property {boolean} simulated
 * @property {string} trouble
 * @property {string} remarks
 * @property {number} [age] Of its reading, in seconds.
 * @property {string} [pv]
 * @property {string} [sv]
 * @property {string} [mv]
 * @property {string} [doing]
 * @property {boolean} [needsCare]
 * @property {string} [finish]
 * @property {string} [finishCaption]
 * @property {string} [start]
 * @property {string} [firing]
 * @property {number} [run]
 */
/** @typedef {{priority: string, on: boolean, source: string, text: string, state: string}} Alarm */
/**
 * @typedef {{language: string, words: Record<string, string>, date: string, time: string, silentAfter: number,
 *            staleAfter: number, stations: Station[], alarms: {list: Alarm[], note: string}}} Status
 */

const statusPeriod = 4000;
const curvesPeriod = 30000;
const longestRequest = 10000;

/** @type {Status | undefined} */
let status;
/** @type {Record<string, import("./curve.js").Curve>} */
let curves = {};
let curvesAt = -Infinity;
let heardAt = {wall: 0, steady: 0};
let isRefused = false;
let isAsking = false;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const chooser = /** @type {HTMLSelectElement} */ (byId("language"));

/**
 * @param {string} tag
 * @param {string} classes
 * @param {...(string | Node | false | undefined)} content
 */
function element(tag, classes, ...content) {
  const made = document.createElement(tag);
  made.className = classes;
  made.append(...content.flatMap((part) => part || []));
  return made;
}

/** A phone that sleeps stops one of its clocks, and its user may set the other. */
function secondsSinceHeard() {
  return Math.max(Date.now() - heardAt.wall, performance.now() - heardAt.steady) / 1000;
}

/** @param {Station} station */
function curveOf(station) {
  const curve = curves[station.key];
  return curve && curve.run === station.run ? curve : undefined;
}

/**
 * @param {Station} station
 * @param {Status} all
 */
function cardOf(station, {words, staleAfter}) {
  const isOld = (station.age || 0) > staleAfter;
  const curve = curveOf(station);
  const trouble = [isOld && words.old, station.trouble].filter(Boolean).join(" · ");
  return element("section", `station${trouble ? " troubled" : ""}${isOld ? " old" : ""}`,
    element("div", "row", element("h2", "", station.name),
            element("span", "faint", station.simulated ? words.simulated : station.bus)),
    trouble && element("p", "band", `⚠ ${trouble}`),
    station.start && element("p", "band caution", station.start),
    element("div", "row values", element("span", "pv value", station.pv || "—"),
            element("div", "small", element("div", "sv value", `SV ${station.sv || "—"}`),
                    element("div", "mv value", `MV ${station.mv || "—"}`))),
    element("p", station.needsCare ? "care" : "", station.needsCare && "⚠ ", station.doing),
    station.finish && element("p", "row", element("span", "", station.finishCaption),
                              element("span", "finish value", station.finish)),
    station.firing && element("p", "faint", station.firing),
    element("p", "faint", station.remarks),
    curve && drawCurve(curve, station.unit, words.planned));
}

/** @param {Status} all */
function showAlarms({alarms, words}) {
  const isUrgent = alarms.list.some((alarm) => alarm.on);
  byId("alarms").className = isUrgent ? "urgent" : "";
  byId("alarms").replaceChildren(
    element("summary", "", isUrgent && "⚠ ", `${words.alarms} (${alarms.list.length}${alarms.note ? "+" : ""})`),
    ...alarms.list.map((alarm) => element("div", `alarm ${alarm.priority}${alarm.on ? " on" : ""}`,
      element("b", "", alarm.source), " ", alarm.text, element("p", "faint", alarm.state))),
    element("p", "faint", alarms.note || (alarms.list.length === 0 && words.noAlarms)));
}

/** @param {Status} all */
function show(all) {
  document.documentElement.lang = all.language.replace("_", "-");
  chooser.value = all.language;
  chooser.setAttribute("aria-label", all.words.language);
  byId("title").textContent = all.words.title;
  byId("foot").textContent = all.words.foot;
  showAlarms(all);
  const cards = all.stations.map((station) => cardOf(station, all));
  byId("stations").replaceChildren(...(cards.length > 0 ? cards : [all.words.noStations]));
}

function showFreshness() {
  if (!status) {
    return;
  }
  const {words, date, time} = status;
  const isStale = isRefused || secondsSinceHeard() > status.silentAfter;
  document.body.classList.toggle("stale", isStale);
  document.title = `${isStale ? "⚠ " : ""}${words.title} – Rampsoak`;
  byId("live").textContent = isStale ? "" : words.live.replace("%1", time);
  const warning = `⚠ ${isRefused ? words.refused : words.stale.replace("%1", `${date} ${time}`)}`;
  byId("stale").hidden = !isStale;
  if (byId("stale").textContent !== warning) {
    byId("stale").textContent = warning;
  }
}

/** @param {string} path */
async function fetchJson(path) {
  const limit = new AbortController();
  setTimeout(() => limit.abort(), longestRequest);
  const response = await fetch(path, {signal: limit.signal});
  isRefused = response.status === 404;
  if (!response.ok) {
    throw new Error(response.statusText);
  }
  return response.json();
}

async function refresh() {
  showFreshness();
  if (isAsking || (document.hidden && status)) {
    return;
  }
  isAsking = true;
  try {
    const asked = {wall: Date.now(), steady: performance.now()};
    const languages = location.hash.slice(1) || navigator.languages.join(",");
    const fresh = /** @type {Status} */ (await fetchJson(`status?language=${encodeURIComponent(languages)}`));
    status = fresh;
    heardAt = asked;
    show(fresh);
    showFreshness();
    const lacksCurve = fresh.stations.some((station) => station.run && !curveOf(station));
    if (lacksCurve || performance.now() - curvesAt > curvesPeriod) {
      curves = await fetchJson("curves");
      curvesAt = performance.now();
      show(fresh);
    }
  } catch {
    showFreshness(); // What is shown grows older, and soon says so.
  } finally {
    isAsking = false;
  }
}

// The address keeps the language, so that a bookmark does.
chooser.addEventListener("change", () => location.replace(`#${chooser.value}`));
window.addEventListener("hashchange", refresh);
document.addEventListener("visibilitychange", refresh);
setInterval(refresh, statusPeriod);
setInterval(showFreshness, 1000);
refresh();
