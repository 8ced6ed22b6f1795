// The right panel: her rating, what it still needs, and each criterion.

import { button, h, select, unentered } from "./dom.js";
import { choose, edit, evaluate } from "./editing.js";
import { control, unitOf } from "./fields.js";
import { reveal } from "./form.js";
import { entryAt } from "./keys.js";
import { flyTo } from "./stage.js";
import { faults, isCurrent, isEvaluated, say, set, state } from "./state.js";
import { pointOut } from "./tools.js";
/** @import { Child } from "./dom.js" */
/** @import { Answer, Boat, Criterion, Fault, Question, Rating } from "./types.js" */

/** @param {number} n */
const persons = (n) => `${n} person${n === 1 ? "" : "s"}`;

/**
 * Says how far the number can be trusted. Only the last case looks final.
 * @param {Rating | null | undefined} rating
 * @returns {[tone: string, word: string]}
 */
function standing(rating) {
  const isAtWork = state.pending > 0 || state.work.has("edit") || state.work.has("evaluate");
  if (!isCurrent()) return !state.stopped && isAtWork ? ["stale", "Updating"] : ["stale", "Out of date"];
  if (unentered().length > 0) return ["stale", "Not entered"];
  if (!rating) return ["stale", "Not rated"];
  if (rating.fails || rating.persons === 0) return ["fails", rating.provisional ? "Fails, provisional" : "Fails"];
  if (rating.provisional) return ["provisional", "Provisional"];
  return rating.asLoaded < rating.persons ? ["provisional", "Fewer as loaded"] : ["final", "Final"];
}

/** @param {Rating} rating whose number is more than she may carry with what is really aboard */
function asLoaded(rating) {
  const count = rating.asLoaded === 0 ? "Nobody" : `${rating.upperBound ? "At most" : "Only"} ${persons(rating.asLoaded)}`;
  return h("div", { id: "as-loaded" }, h("b", {}, count + " as she is loaded"), h("p", {}, rating.whyFewer));
}

/** @param {Boat | undefined} boat */
function headline(boat) {
  const rating = boat?.rating, [tone, word] = standing(rating);
  const unbroken = (/** @type {string} */ text) => text.split(/(\([^)]{1,16}\))/).map((part, i) => i % 2 ? h("span.clause", {}, part) : part);
  const why = rating && [rating.fails && ["She fails ", unbroken(rating.fails), ". "], rating.governed && ["Governed by ", unbroken(rating.governed), "."]];
  return h("div.headline", { id: "headline", class: tone, "aria-live": "polite" },
    h("p.number", {}, h("span", {}, rating?.upperBound && h("small", {}, "at most "), h("b", {}, rating ? persons(rating.persons) : "No rating")),
      h("span.badge", { title: word === "Not entered" && "A field differs from the file. Finish it, or press Esc." }, word)),
    h("p.why", {}, rating ? [h("span.use", {}, rating.use[0].toUpperCase() + rating.use.slice(1) + ". "), why] : boat?.unrated),
    rating && rating.asLoaded < rating.persons && asLoaded(rating),
    word === "Out of date" && !isEvaluated() && !state.stopped && button("Solve again", evaluate, { class: "link" }));
}

/** @param {Answer} answer */
function act({ changes, note, point, show }) {
  set({ spot: null });
  if (changes) edit(changes).then((done) => done && note && say({ text: [note, ...new Set(done.notes)].join(" ") }));
  else if (point) pointOut(point);
  else if (show) reveal(show);
}

/** @param {Question} q its answers act on the boat as shown, so they wait until that is current */
function question(q) {
  const { at, field } = q, entry = field ? entryAt(field) : undefined;
  return h("li", { key: q.title + field, "data-title": q.title },
    h("p", {}, q.title && h("b", {}, q.title + ". "), q.text, " ", at && button("Show where", () => flyTo(at), { class: "link" })),
    (q.answers || entry) && h("div.actions", {},
      field && entry && control(entry, field, { id: "ask-" + field, "aria-label": `${entry.Label}, ${unitOf(entry)}`, autocomplete: "off" }),
      entry && h("span.unit", {}, unitOf(entry)),
      q.answers?.map((a) => button(a.label, () => (isCurrent() || !a.changes) && act(a), { "aria-disabled": Boolean(a.changes) && !isCurrent() }))));
}

/** @type {(id: string, title: string, questions: Question[] | undefined) => Child} */
const questions = (id, title, list) => list && h("section", { id }, h("h2", {}, title), h("ul.questions", {}, list.map(question)));

/** @param {Fault} f */
function fault(f) {
  const show = () => entryAt(f.key.split(/[.[]/)[0]) && state.values ? reveal(f.key) : set({ tab: "file" });
  return h("li", {}, h("p", {}, h("b", {}, [f.line > 0 && `Line ${f.line}`, f.key].filter(Boolean).join(", ")), " ", f.text, " ", button("Show", show, { class: "link" })));
}

/** @type {Record<string, string>} */
const STATUS = { pass: "pass", fail: "fail", waived: "waived", not_assessed: "unknown", not_applicable: "n/a" };

/** @param {Criterion} c */
function criterion(c) {
  const chosen = state.criterion === c.id;
  return h("li", { key: c.id, class: [c.status, c.governs && "governs"].filter(Boolean).join(" ") },
    button([h("span.title", {}, c.title), h("span.status", {}, STATUS[c.status]), h("span", {}, c.margin), h("span.allows", {}, c.allows)],
      () => set({ criterion: chosen ? "" : c.id, ...c.pose && { tab: "boat" } }), { id: "criterion-" + c.id, "aria-expanded": chosen }),
    chosen && h("div.working", {}, c.clause && h("p", {}, h("b", {}, "Clause " + c.clause)), c.working.map((line) => h("p", {}, line)),
      !c.pose && h("p.hint", {}, "The picture does not show this test.")));
}

/** @param {Rating} rating */
function criteria(rating) {
  return h("section", { id: "criteria" },
    h("h2", {}, h("span", {}, "With " + persons(rating.assessed)), h("span", {}), h("span", {}, "Margin"), h("span", {}, "Most")),
    h("ul", {}, rating.criteria.map(criterion)));
}

export function ratingPanel() {
  const boat = state.shown?.boat, rating = boat?.rating, errors = faults();
  return [
    h("div.choices", {},
      select(state.contents.books, state.book, (book) => choose({ book }), { id: "book", "aria-label": "Rule book" }),
      boat?.conditions && select([{ value: "", label: "as listed" }, ...boat.conditions.map((name) => ({ value: name, label: name }))], state.condition,
        (condition) => choose({ condition }), { id: "condition", "aria-label": "Loading condition" })),
    headline(boat),
    h("div.scroll", { key: state.file },
      errors.length > 0 && h("section", { id: "faults" }, h("h2", {}, "To mend"), h("ul.questions", {}, errors.map(fault))),
      h("div", { class: isCurrent() ? null : "outdated" },
        questions("questions", "Needed for a final rating", boat?.questions),
        questions("warnings", "Warnings", boat?.warnings),
        rating && criteria(rating),
        rating && questions("advice", "To carry " + persons(rating.adviceFor), rating.advice),
        questions("notes", "To check by eye", boat?.notes),
        questions("not-covered", "Not covered by this rating", rating?.notCovered?.map((text) => ({ title: "", text, at: null }))))),
  ];
}
