// Calls to the program.

import { redraw, say, set, state } from "./state.js";
/** @import { Results } from "./types.js" */

/** Stands for a call that was cancelled or overtaken, or that found the program gone. */
export class Dropped extends Error {}

/** @type {(response: Response, progress: (stage: string, done: number) => void) => Promise<{result?: unknown, error?: string}>} */
async function lastLine(response, progress) {
  const reader = /** @type {ReadableStream<BufferSource>} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let rest = "", last = null;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) {
      const message = JSON.parse(line);
      if (message.stage) progress(message.stage, message.done ?? 0);
      else last = message;
    }
  }
  if (!last) throw new TypeError("the answer broke off");
  return last;
}

/**
 * Makes a call, and drops any that is still on the same channel, so that a late answer never follows a newer one.
 * @template {keyof Results} Name
 * @param {Name} name
 * @param {object | string} request
 * @param {{channel?: string, doing?: string}} how doing names work that may be long, which is shown and can be cancelled
 * @returns {Promise<Results[Name]>}
 */
export async function call(name, request, { channel = name, doing = "" } = {}) {
  if (state.stopped) throw new Dropped();
  const work = { stage: doing, done: 0, long: false, stop: new AbortController() };
  state.work.get(channel)?.stop.abort();
  state.work.set(channel, work);
  const timer = doing && setTimeout(() => { work.long = true; redraw(); }, 400);
  /** @type {{result?: unknown, error?: string}} */
  let answer;
  try {
    const [query, body] = request instanceof File ? ["?name=" + encodeURIComponent(request.name), request] : ["", JSON.stringify(request)];
    const response = await fetch("call/" + name + query, { method: "POST", body, signal: work.stop.signal });
    if (response.status === 403) throw new TypeError("it has been started again, with another secret");
    answer = response.ok ? await lastLine(response, (stage, done) => Object.assign(work, { stage, done }).long && redraw()) : { error: await response.text() };
  } catch (error) {
    if (request instanceof File && !work.stop.signal.aborted) throw new Error(`${request.name} was not taken. Copy it into the folder to see why.`, { cause: error });
    if (!work.stop.signal.aborted) set({ stopped: true });
    throw new Dropped();
  } finally {
    clearTimeout(timer || undefined);
    if (state.work.get(channel) === work) state.work.delete(channel);
    if (doing) redraw();
  }
  if (work.stop.signal.aborted) throw new Dropped();
  if (answer.error) throw new Error(answer.error);
  return /** @type {Results[Name]} */ (answer.result);
}

/** @param {unknown} error is shown, unless it only says that a call was dropped */
export function complain(error) {
  if (!(error instanceof Dropped)) say({ text: error instanceof Error ? error.message : String(error), bad: true });
}
