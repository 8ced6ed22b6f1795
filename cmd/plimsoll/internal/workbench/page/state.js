// All that the page knows. Whoever changes it calls redraw.

/** @import { Vec } from "./assets/vector.js" */
/** @import { BareHull, Boat, Contents, Draft, Evaluation, OnDisk, Previewed, Value } from "./types.js" */

/** @typedef {{key: string, adds: boolean, points: Vec[]}} Tool a key that is being pointed out */

class State {
  /** @type {"start" | "confirm" | "boat"} */ screen = "start";
  /** @type {Contents} */ contents = { folder: "", boat: "", hull: "", samples: [], books: [], views: [], keys: [] };
  /** @type {BareHull} */ bare = { name: "", units: "", up: "", bow: "", propulsion: "motor", zone: "2" };
  /** @type {(Previewed & {of: string}) | null} */ previewed = null;

  file = "";
  text = "";
  book = "";
  condition = "";
  /** @type {OnDisk} the file as it was last read or saved, and the stamp of its inputs now */ saved = { text: "", revision: "", inputs: "" };
  /** @type {OnDisk | null} a change on disk that meets unsaved edits */ conflict = null;
  /** why the file on disk cannot be read, if it cannot */ unreadable = "";
  /** @type {string[]} */ past = [];
  /** @type {string[]} */ future = [];
  /** @type {Record<string, Value> | null} null if the text's layout cannot be read */ values = {};
  /** @type {{key: string, line: number, text: string} | null} an edit that was refused */ refused = null;
  /** edits that are on their way */ pending = 0;

  /** @type {(Evaluation & {of: string}) | null} the latest */ evaluation = null;
  /** @type {{text: string, boat: Boat} | null} the latest that had no faults */ shown = null;

  /** the key of the chosen item */ selected = "";
  /** @type {Set<string>} the sections of the form that are open */ unfolded = new Set();
  /** whether the picture shows items beside the chosen one */ showsItems = true;
  /** the id of the criterion that she is shown in */ criterion = "";
  /** @type {Tool | null} */ tool = null;
  /** @type {Vec | null} the place of a question */ spot = null;
  tab = "boat";

  /** @type {Map<string, {stage: string, done: number, long: boolean, stop: AbortController}>} */ work = new Map();
  /** @type {{text: string, bad?: boolean, link?: string} | null} */ message = null;
  stopped = false;
}

export const state = new State();

/** @returns {Draft} */
export const draft = () => ({ file: state.file, text: state.text, book: state.book, condition: state.condition });

export const isUnsaved = () => state.screen === "boat" && (state.text !== state.saved.text || !state.saved.revision);

/** Whether the latest evaluation is of the draft and its files as they are now. */
export const isEvaluated = () => state.evaluation?.of === JSON.stringify(draft()) && state.evaluation.inputs === state.saved.inputs;

/** Whether the boat that is shown is that of the file as it is now. */
export const isCurrent = () => isEvaluated() && Boolean(state.evaluation?.boat) && state.pending === 0 && !state.stopped && !state.unreadable;

export const faults = () => [...state.refused ? [state.refused] : [], ...isEvaluated() && state.evaluation?.faults || []];

/** @type {(() => void)[]} */
const painters = [];
let waiting = false;

/** @param {() => void} painter is called whenever the state has changed */
export const onRedraw = (painter) => painters.push(painter);

export function redraw() {
  if (waiting) return;
  waiting = true;
  queueMicrotask(() => {
    waiting = false;
    for (const painter of painters) painter();
  });
}

/** @param {Partial<State>} change */
export function set(change) {
  Object.assign(state, change);
  redraw();
}

/** @param {NonNullable<State["message"]>} message it stays until it is closed only if it is bad or has a link */
export function say(message) {
  set({ message });
  if (!message.bad && !message.link) setTimeout(() => state.message === message && set({ message: null }), 6000);
}
