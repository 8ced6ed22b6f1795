// The field for one key, made from its entry in the table.

import { button, controlOf, h, plain, select } from "./dom.js";
import { edit } from "./editing.js";
import { isWithin, valueAt } from "./keys.js";
import { faults } from "./state.js";
import { pointOut } from "./tools.js";
/** @import { Child, Props } from "./dom.js" */
/** @import { Entry } from "./types.js" */

/** @type {Record<string, string[]>} */
const PARTS = {
  position: ["x", "y", "z"], factors: ["x", "y", "z"], extent: ["from", "to"],
  box: ["x", "y", "z", "x opposite", "y opposite", "z opposite"],
};

/** @param {Entry} entry */
export function unitOf(entry) {
  if (entry.Type !== "position" && entry.Type !== "box") return entry.Unit;
  return valueAt("positions")?.text.toLowerCase() === "cad" ? `${valueAt("hull.units")?.text ?? ""} CAD` : "m";
}

/** @param {Entry} entry */
export function helpOf(entry) {
  const unit = unitOf(entry), range = entry.Range && ` It may be ${entry.Range}.`;
  return entry.Help + range + (unit && ` In ${unit}, unless you type a unit.`) + (entry.Absent && ` If absent: ${entry.Absent}.`);
}

/** @type {(key: string, value: string) => unknown} */
const write = (key, value) => edit([{ do: "set", key, value }]);

/** @type {(entry: Entry, key: string, props: Props) => Child} several numbers, which are entered once all are there */
function tuple(entry, key, props) {
  const value = valueAt(key);
  if (value && !value.parts) return h("input", { ...props, value: value.text, onchange: (e) => write(key, controlOf(e).value) });
  const onchange = (/** @type {Event} */ e) => {
    const parts = [.../** @type {Element} */ (e.currentTarget).querySelectorAll("input")].map((input) => input.value.trim());
    if (parts.every(Boolean)) edit([{ do: "set", key, parts }]);
    else if (!parts.some(Boolean)) write(key, "");
  };
  return h("div.tuple", { onchange, class: entry.Type }, PARTS[entry.Type].map((part, i) => h("input", {
    ...props, id: i === 0 ? props.id : null, value: value?.parts?.[i] ?? "", placeholder: part[0] === "f" || part[0] === "t" ? part : part[0],
    "aria-label": `${entry.Label}, ${part}`,
  })));
}

/** @type {(entry: Entry, key: string, props: Props) => Child} */
export function control(entry, key, props) {
  const text = valueAt(key)?.text ?? "";
  if (PARTS[entry.Type]) return tuple(entry, key, props);
  if (entry.Type === "boolean") {
    return h("input", { ...props, type: "checkbox", checked: /^(true|yes|y|on|1)$/i.test(text), onchange: (e) => write(key, controlOf(e).checked ? "true" : "") });
  }
  if (entry.Choices) {
    const words = [...new Set([...entry.Choices, text])].filter(Boolean);
    return select([{ value: "", label: entry.Absent ? `(${entry.Absent})` : "" }, ...words.map(plain)], text, (word) => write(key, word), { ...props, class: text ? null : "absent" });
  }
  return h("input", { ...props, value: text, placeholder: entry.Needed ? "needed" : entry.Absent, onchange: (e) => write(key, controlOf(e).value) });
}

/** @type {(key: string, exactly?: boolean) => Child} */
export function errorsAt(key, exactly = false) {
  const found = faults().filter((f) => exactly ? f.key === key : isWithin(f.key, key));
  return found.length > 0 && h("p.error", { id: "error-" + key }, found.map((f) => f.text).join("; "));
}

/** @type {(entry: Entry, key: string, label?: string) => Child} */
export function field(entry, key, label = entry.Label) {
  const id = "key-" + key, errors = errorsAt(key), unit = unitOf(entry);
  const props = { id, "data-key": key, spellcheck: "false", autocomplete: "off", "aria-invalid": Boolean(errors), "aria-describedby": errors ? "error-" + key : "help" };
  const isPlace = entry.Type === "position" && !key.startsWith("hull.") || key === "deck_lines";
  return h("div.field", { key, class: PARTS[entry.Type] || entry.Type === "outline" || key === "deck_lines" ? "wide" : null },
    h("label", { for: id }, label, unit && h("span.unit", {}, " " + unit)),
    isPlace && button("Point", () => pointOut(key), { class: "link", title: "Point at it on the hull" }),
    control(entry, key, props), errors);
}
