// The left panel: every key of the boat file, as a tree of forms.

import { button, byId, controlOf, h, render } from "./dom.js";
import { edit } from "./editing.js";
import { errorsAt, field, helpOf } from "./fields.js";
import { canBePointedOut, entryAt, inside, isListOfGroups, isWithin, keysOf, nameOf, nounOf, valueAt } from "./keys.js";
import { askForItem } from "./newitem.js";
import { faults, redraw, set, state } from "./state.js";
import { pointOut } from "./tools.js";
/** @import { Child } from "./dom.js" */
/** @import { Entry } from "./types.js" */

/** The section that holds the top level's single values. No key has this name. */
const GENERAL = "-general";
/** The keys that are shown even when they are absent and not needed. */
const USUAL = /^(name|at|box|density|pair|file|units|up|bow|propulsion|zone|masses|tanks|seats|openings|flotation|report|free_area|cabin_volume|equipment_volume|persons|fills)$/;

/** @type {Set<string>} the groups that show all their keys */ const whole = new Set();

/** @type {(keys: Set<string>, key: string) => void} */
function toggle(keys, key) {
  if (!keys.delete(key)) keys.add(key);
  redraw();
}

/** @param {Entry} entry */
const isSection = (entry) => entry.Type === "group" || entry.Type === "named" || isListOfGroups(entry);
/** @param {string} key */
const hasFault = (key) => faults().some((f) => isWithin(f.key, key));

/** @type {(entry: Entry, key: string) => boolean} */
const isUsual = (entry, key) => entry.Needed || Boolean(valueAt(key)) || hasFault(key) || USUAL.test(nameOf(key)) && !/\]\.(file|units|up|bow)$/.test(key);

/** @type {(entries: Entry[], path: string, group?: string) => Child} */
function fields(entries, path, group = path) {
  const FEW = 6, keyOf = (/** @type {Entry} */ e) => (path && path + ".") + nameOf(e.Path);
  const isShort = entries.length <= FEW && !path.endsWith("]"), hidden = entries.filter((e) => !isShort && !isUsual(e, keyOf(e)));
  return [
    entries.map((e) => (whole.has(group) || !hidden.includes(e)) && (isSection(e) ? section(e, keyOf(e)) : field(e, keyOf(e)))),
    hidden.length > 0 && button(whole.has(group) ? "Fewer keys" : "More keys", () => toggle(whole, group), { class: "link more", id: "more-" + group }),
  ];
}

/** @type {(key: string, title: Child, note: Child, open: boolean, onclick: () => void, body: () => Child) => Child} */
function fold(key, title, note, open, onclick, body) {
  return h("div.fold", { key, class: key === state.selected ? "selected" : null },
    button([h("span.name", {}, title), h("span.note", {}, note)], onclick, { id: "key-" + key, "data-key": key, "aria-expanded": open, class: hasFault(key) ? "faulty" : null }),
    open && h("div.within", {}, errorsAt(key, true), body()));
}

/** @type {(entry: Entry, list: string, i: number) => Child} */
function item(entry, list, i) {
  const key = `${list}[${i}]`, chosen = isWithin(state.selected, key);
  const figure = keysOf(entry).find((e) => e.Type === "number" && e.Needed && /mass|width/.test(nameOf(e.Path))), text = figure && valueAt(`${key}.${nameOf(figure.Path)}`)?.text;
  const note = [valueAt(key + ".pair") && "pair", text && (/^[\d.,]+$/.test(text) ? `${text} ${figure.Unit}` : text)].filter(Boolean).join(", ");
  return fold(key, valueAt(key + ".name")?.text || `${nounOf(list)} ${i + 1}`, note, chosen || hasFault(key), () => set({ selected: chosen ? list.replace(/\.?[^.]*$/, "") : key }),
    () => [fields(keysOf(entry), key), button("Remove", () => remove(key), { class: "link more remove" })]);
}

/** @param {string} key of an item or a group */
export function remove(key) {
  set({ selected: "" });
  // A list that loses its last item says that she has none, which nobody has said.
  const list = key.replace(/\[\d+\]$/, "");
  edit([{ do: "set", key: valueAt(list)?.items === 1 ? list : key }]);
}

/** @type {(entry: Entry, key: string) => Child} */
function list(entry, key) {
  const value = valueAt(key);
  return [
    Array.from({ length: value?.items ?? 0 }, (_, i) => item(entry, key, i)),
    h("div.actions", { key: "actions" },
      canBePointedOut(entry) && button("Add by pointing", () => pointOut(key)),
      button(canBePointedOut(entry) ? "Type one" : "Add one", () => askForItem(key, null), { id: "add-" + key }),
      !value && entry.Absent === "unknown" && button("None", () => edit([{ do: "set", key, value: "[]" }]), { title: "She has none" }),
      value?.none && button("Not known", () => edit([{ do: "set", key }]))),
  ];
}

/** @type {(entry: Entry, key: string) => Child} a group whose keys the user names */
function named(entry, key) {
  const onsubmit = (/** @type {Event} */ e) => {
    e.preventDefault();
    const form = /** @type {HTMLFormElement} */ (e.target), [name, value] = [...form.querySelectorAll("input")].map((input) => input.value.trim());
    edit([{ do: "set", key: `${key}.${name}`, value }]).then((done) => done && form.reset());
  };
  return [
    (valueAt(key)?.names ?? []).map((name) => field(inside(entry)[0], `${key}.${name}`, name)),
    h("form.tuple", { key: "new", onsubmit }, ["name", "value"].map((part) => h("input", { required: true, placeholder: part, "aria-label": `New ${part}` })), h("button", {}, "Add")),
  ];
}

/** @type {(entry: Entry, key: string) => Child} */
function section(entry, key) {
  const value = valueAt(key), note = value?.none ? "none" : value?.items ?? value?.names?.length ?? (!value && entry.Absent === "unknown" && "unknown");
  const body = () => {
    if (entry.Type !== "group") return (entry.Type === "named" ? named : list)(entry, key);
    return [fields(inside(entry), key), value && !entry.Needed && button("Remove", () => remove(key), { class: "link more remove" })];
  };
  return fold(key, entry.Label, note, state.unfolded.has(key) || hasFault(key), () => toggle(state.unfolded, key), body);
}

/** @param {Event} e the focus has moved within the form */
export function showHelp(e) {
  const key = controlOf(e).dataset.key ?? "", entry = entryAt(key.replace(/\[\d+\]$/, ""));
  if (entry) render(byId("help"), [h("code", {}, key), " ", helpOf(entry)]);
}

export function formPanel() {
  const { keys } = state.contents, general = keys.filter((e) => !isSection(e));
  const open = state.unfolded.has(GENERAL) || general.some((e) => hasFault(e.Path));
  return [
    h("fieldset.scroll.tree", { key: state.file, disabled: state.stopped }, state.values
      ? [fold(GENERAL, "Boat", valueAt("name")?.text, open, () => toggle(state.unfolded, GENERAL), () => fields(general, "", GENERAL)), fields(keys.filter(isSection), "")]
      : h("p.empty", {}, "The file's layout cannot be read. ", button("Mend its text", () => set({ tab: "file" }), { class: "link" }))),
    h("p", { id: "help", innerHTML: "" }),
  ];
}

/**
 * Unfolds the form down to a key, and scrolls to it.
 * @type {(key: string, focus?: boolean) => void}
 */
export function reveal(key, focus = true) {
  const outer = [...key.matchAll(/[.[]|$/g)].map((m) => key.slice(0, m.index)), top = entryAt(outer[0]);
  const home = top && isSection(top) ? "" : GENERAL;
  for (const path of [home, ...outer]) state.unfolded.add(path);
  outer.forEach((path, i) => {
    const entry = entryAt(path);
    if (entry && !path.endsWith("]") && !isUsual(entry, path)) whole.add(outer[i - 1] ?? home);
  });
  set({ selected: outer.findLast((path) => path.endsWith("]")) ?? state.selected });
  queueMicrotask(() => {
    const found = outer.map((path) => byId("key-" + path)).findLast(Boolean);
    found?.parentElement?.scrollIntoView({ block: "nearest" });
    if (focus) found?.focus();
  });
}
