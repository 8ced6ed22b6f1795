// The text of the boat file: its edits, its history, and its evaluation.

import { call, complain, Dropped } from "./server.js";
import { draft, isUnsaved, say, set, state } from "./state.js";
/** @import { Change, Edited } from "./types.js" */

/** @type {Promise<unknown>} */
let last = Promise.resolve();

/**
 * Runs what reads or changes the text after all that was asked for before it.
 * @template T
 * @param {() => Promise<T>} step
 * @returns {Promise<T | void>}
 */
export function inTurn(step) {
  const done = last.then(step).catch(complain);
  last = done;
  return done;
}

/** Evaluates the draft as it is now. */
export async function evaluate() {
  const asked = draft();
  try {
    const evaluation = { ...await call("evaluate", asked, { doing: "solving" }), of: JSON.stringify(asked) }, { boat } = evaluation;
    if (asked.file !== state.file) return;
    set({ evaluation, saved: { ...state.saved, inputs: evaluation.inputs }, shown: boat ? { text: asked.text, boat } : state.shown });
    if (boat && state.condition && !boat.conditions?.includes(state.condition)) {
      say({ text: `She no longer has the condition "${state.condition}", so she is shown as listed.`, bad: true });
      choose({ condition: "" });
    }
  } catch (error) {
    complain(error);
  }
}

/** @param {{book?: string, condition?: string}} choice */
export function choose(choice) {
  set({ ...choice, criterion: "" });
  evaluate();
}

/** Keeps unsaved edits in this tab, so that they outlive a reload. */
export function remember() {
  const name = state.contents.folder + "/" + state.file;
  try {
    if (isUnsaved()) sessionStorage.setItem(name, JSON.stringify({ text: state.text, saved: state.saved }));
    else sessionStorage.removeItem(name);
  } catch {
    // The browser keeps nothing for this page, which still asks before it is left.
  }
}

/** @returns {{text: string, saved: typeof state.saved} | null} */
export function remembered() {
  try {
    return JSON.parse(sessionStorage.getItem(state.contents.folder + "/" + state.file) ?? "null");
  } catch {
    return null;
  }
}

/** @type {(text: string, undoable?: boolean) => void} */
function take(text, undoable = true) {
  const MOST_STEPS = 500;
  if (undoable && text !== state.text) set({ past: [...state.past.slice(-MOST_STEPS), state.text], future: [] });
  set({ text, refused: null });
  remember();
}

/** @type {(text: string, undoable?: boolean) => Promise<void>} replaces the whole text; it must be called in turn */
export async function replaceText(text, undoable = true) {
  take(text, undoable);
  set({ values: (await call("edit", { ...draft(), changes: [] })).values });
  evaluate();
}

let typing = 0;

/** @param {string} text is the draft at once, so that nothing can replace it unasked. It is evaluated at the next pause. */
export function typeText(text) {
  const PAUSE = 500;
  take(text, !typing);
  if (!typing) set({ pending: state.pending + 1 });
  clearTimeout(typing);
  typing = setTimeout(stopTyping, PAUSE);
}

export function stopTyping() {
  if (!typing) return;
  clearTimeout(typing);
  typing = 0;
  inTurn(() => replaceText(state.text, false)).then(() => set({ pending: state.pending - 1 }));
}

/**
 * Makes some changes as one step that can be undone, and starts to evaluate the result.
 * @param {Change[]} changes
 * @param {{base: string, result: string}} [series] of steps that each start from its base, and replace its last result
 * @returns {Promise<(Edited & {evaluated: Promise<void>}) | void>} nothing if they were refused
 */
export function edit(changes, series) {
  set({ pending: state.pending + 1 });
  return inTurn(async () => {
    try {
      if (series && series.result !== state.text) return undefined; // something else has changed the text, and must not be lost
      const request = { ...draft(), text: series?.base ?? state.text, shown: series?.base ?? state.shown?.text, changes };
      const before = state.text, edited = await call("edit", request, { doing: "editing" });
      if (state.text !== before) throw new Error("the text was typed in meanwhile, so this change was not made");
      take(edited.text, !series || series.base === state.text);
      if (series) series.result = edited.text;
      set({ values: edited.values });
      if (edited.notes) say({ text: [...new Set(edited.notes)].join(" ") });
      return { ...edited, evaluated: evaluate() };
    } catch (error) {
      if (error instanceof Error && !(error instanceof Dropped)) set({ refused: { key: changes[0].key, line: 0, text: error.message } });
      return undefined;
    } finally {
      set({ pending: state.pending - 1 });
    }
  });
}

/** @type {(from: string[], to: string[]) => Promise<void>} */
async function step(from, to) {
  const text = from.pop();
  if (text === undefined) return;
  to.push(state.text);
  await replaceText(text, false);
}

export const undo = () => inTurn(() => step(state.past, state.future));
export const redo = () => inTurn(() => step(state.future, state.past));
