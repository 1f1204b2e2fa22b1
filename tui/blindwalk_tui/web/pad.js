// Buttons of a finger's size, for whatever the game says can be done now.
import { LONG_PRESS_MILLISECONDS } from "./touch.js";

const ARROWS = {
  up_left: "↖", up: "↑", up_right: "↗", left: "←",
  right: "→", down_left: "↙", down: "↓", down_right: "↘",
};
// A phone would otherwise draw the slanting arrows as emoji.
const AS_TEXT = "\uFE0E";

function buttonFor(name, label, press) {
  const button = document.createElement("button");
  button.name = name;
  button.textContent = label;
  let timer, wasLong;
  const pressLong = () => {
    wasLong = true;
    press(name, true);
  };
  button.addEventListener("touchstart", () => {
    wasLong = false;
    timer = setTimeout(pressLong, LONG_PRESS_MILLISECONDS);
  });
  button.addEventListener("touchend", (event) => {
    clearTimeout(timer);
    // Some browsers would follow a long press with a click.
    if (wasLong && event.cancelable) event.preventDefault();
  });
  button.onpointercancel = () => clearTimeout(timer);
  button.oncontextmenu = (event) => event.preventDefault();
  button.onclick = () => press(name, false);
  if (name in ARROWS) {
    button.textContent = ARROWS[name] + AS_TEXT;
    button.setAttribute("aria-label", label);
    button.style.gridArea = name;
  }
  return button;
}

// `buttons` are pairs of a name and a label.
export function showButtons(buttons, press) {
  const pad = document.getElementById("pad");
  const focused = pad.contains(document.activeElement) ? document.activeElement.name : null;
  const made = buttons.map(([name, label]) => buttonFor(name, label, press));
  document.getElementById("arrows").replaceChildren(...made.filter(({ name }) => name in ARROWS));
  document.getElementById("actions").replaceChildren(...made.filter(({ name }) => !(name in ARROWS)));
  if (focused) (made.find(({ name }) => name === focused) ?? made[0])?.focus();
}
