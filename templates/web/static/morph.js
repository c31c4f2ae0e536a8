// Brings an element into the shape of another. Nodes stay where they can, so the caret and the scroll position do too.
"use strict";

function morph(old, next) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
    return;
  }
  const ownState = old.hasAttribute("data-own-state");
  const [value, checked, before] = [next.value, next.checked, old.value];
  for (const name of new Set([...old.getAttributeNames(), ...next.getAttributeNames()])) {
    if (ownState && name === "open") continue;
    const wanted = next.getAttribute(name);
    if (wanted === null) old.removeAttribute(name);
    else if (old.getAttribute(name) !== wanted) old.setAttribute(name, wanted);
  }
  if (old.localName !== "textarea") morphChildren(old, next);
  if (old.type === "checkbox") old.checked = checked;
  else if (old.localName === "select") {
    old.value = ownState && [...old.options].some((option) => option.value === before) ? before : value;
  } else if (old.matches("input, textarea") && old !== morph.typedIn && !old.hasAttribute("data-own-value") && old.value !== value) old.value = value;
}

function morphChildren(old, next) {
  const wanted = [...next.childNodes];
  const names = new Map(wanted.filter((node) => node.id).map((node) => [node.id, node.nodeName]));
  const named = new Map();
  for (const node of [...old.childNodes]) {
    if (node.id && names.get(node.id) === node.nodeName) named.set(node.id, node);
    else if (node.id) node.remove();
  }
  let cursor = old.firstChild;
  const dropCursor = () => {
    const gone = cursor;
    cursor = cursor.nextSibling;
    gone.remove();
  };
  for (const node of wanted) {
    const match = node.id ? named.get(node.id) : cursor && !cursor.id && cursor.nodeName === node.nodeName && cursor;
    while (match && cursor && cursor !== match && !cursor.id) dropCursor();
    if (match && match === cursor) cursor = cursor.nextSibling;
    else old.insertBefore(match || node, cursor);
    if (match) morph(match, node);
  }
  while (cursor) dropCursor();
}
