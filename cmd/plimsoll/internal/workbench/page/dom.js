// Each panel is a function of the state. This brings the page into line with
// what it returns, keeping the elements that stay, and so the focus and what is being typed.

/** @typedef {(event: Event) => unknown} Handler */
/** @typedef {Record<string, string | number | boolean | null | undefined | Handler>} Props */
/** @typedef {{tag: string, props: Props, children: Flat[]}} Part */
/** @typedef {Part | string} Flat */
/** @typedef {Flat | number | null | undefined | false | Children} Child */
/** @typedef {Child[]} Children */

/** @type {(child: Child) => Flat[]} what is absent keeps its place, so that its neighbours do */
const flatten = (child) => Array.isArray(child) ? child.flatMap(flatten) : [child && typeof child === "object" ? child : child === 0 || child ? String(child) : ""];

/**
 * @param {string} name a tag with any classes, such as "button.quiet"
 * @param {Props} props attributes and handlers; "key" tells an element from another in its place
 * @param {Children} children
 * @returns {Part}
 */
export function h(name, props = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  return { tag, props: { ...props, class: [...classes, props.class].filter(Boolean).join(" ") || null }, children: flatten(children) };
}

/** @type {(label: Child, onclick: Handler, props?: Props) => Part} */
export const button = (label, onclick, props = {}) => h("button", { type: "button", onclick, ...props }, label);

/** @type {(options: {value: string, label: string}[], value: string, choose: (value: string) => unknown, props?: Props) => Part} */
export function select(options, value, choose, props = {}) {
  return h("select", { ...props, value, onchange: (e) => choose(controlOf(e).value) }, options.map((o) => h("option", { value: o.value }, o.label)));
}

/** @param {string} word an option that stands for itself */
export const plain = (word) => ({ value: word, label: word.replaceAll("_", " ") });

/** @param {Event} event */
export const controlOf = (event) => /** @type {HTMLInputElement} */ (event.target);

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {WeakMap<Node, Part>} */
const drawn = new WeakMap();
const PROPERTIES = /^(on.*|value|checked|innerHTML)$/;

/** @param {HTMLInputElement} input whether it holds something that has not been entered yet */
export const isBeingTyped = (input) => input.value.trim() !== drawnValue(input).trim();

/** @param {HTMLInputElement} input */
const drawnValue = (input) => String(drawn.get(input)?.props.value ?? "");

/** The fields that show something other than the file says: it is being typed, is incomplete, or was refused. */
export const unentered = () => [...byId("left").querySelectorAll("input")].filter((input) => input.dataset.key && input.type === "text" && isBeingTyped(input));

/** Makes them show what the file says. */
export function dropUnentered() {
  for (const input of unentered()) input.value = drawnValue(input);
}

/** @type {(element: Element, part: Part) => void} */
function update(element, part) {
  const was = drawn.get(element)?.props ?? {};
  if (!("innerHTML" in part.props)) render(element, part.children);
  for (const name of Object.keys({ ...was, ...part.props })) {
    const value = part.props[name], isChoice = name === "checked" || name === "value" && part.tag === "select"; // one that was refused is put back
    if (name === "key" || value === was[name] && !isChoice) continue;
    if (name === "value" && part.tag === "textarea" && value === Reflect.get(element, name)) continue; // so that its own undo goes on working
    if (PROPERTIES.test(name)) Reflect.set(element, name, value ?? (name === "value" ? "" : null));
    else if (value === null || value === undefined || value === false && !name.startsWith("aria-")) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  drawn.set(element, part);
}

/** @type {(parent: Element, children: Child) => void} */
export function render(parent, children) {
  const parts = flatten(children);
  parts.forEach((part, i) => {
    const old = parent.childNodes[i], was = old && drawn.get(old);
    if (typeof part === "string" && old instanceof Text) {
      if (old.data !== part) old.data = part;
    } else if (typeof part !== "string" && old instanceof Element && was?.tag === part.tag && was.props.key === part.props.key) {
      update(old, part);
    } else {
      const made = typeof part === "string" ? new Text(part) : document.createElement(part.tag);
      if (made instanceof Element && typeof part !== "string") update(made, part);
      if (old) old.replaceWith(made);
      else parent.append(made);
    }
  });
  while (parent.childNodes.length > parts.length) parent.lastChild?.remove();
}
