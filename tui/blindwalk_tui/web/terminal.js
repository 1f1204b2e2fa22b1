// The terminal that textual.js bundles, which is xterm.js: its size, and the keys that it may have.

const NEEDED = { cols: 80, rows: 24 };
const COMFORTABLE = { cols: 100, rows: 30 };
const FONT_PIXELS = { least: 5, readable: 15, most: 24, step: 0.5 };
const LABEL = "Blindwalk. Press Shift+Tab to leave the game, or to turn on screen reader mode.";

let terminal, fitAddon;

// textual.js keeps its terminal to itself, and would open a socket of its own. So its object is
// caught as it is built, by a setter for one of its fields.
function takeFrom(startTextual) {
  let view;
  Object.defineProperty(Object.prototype, "websocket_url", {
    configurable: true,
    set() {
      view = Object.assign(this, { connect() {} });
    },
  });
  // The terminal would have the browser correct its canvas by a fraction of a pixel. A dense screen
  // does not need that, and an emulated one answers wrongly, which magnifies the picture.
  const { observe } = ResizeObserver.prototype;
  if (devicePixelRatio >= 2) ResizeObserver.prototype.observe = () => {};
  try {
    startTextual();
  } finally {
    ResizeObserver.prototype.observe = observe;
    delete Object.prototype.websocket_url;
  }
  view.socket = { send() {} };
  return view;
}

// Ctrl+C copies and Ctrl+V pastes, as on any page. Ctrl+R stays, as a key of the game.
function isForTheBrowser(event) {
  // The terminal goes by this code too, which is the same on a Greek or Russian layout.
  const isClipboard = event.ctrlKey && "CV".includes(String.fromCharCode(event.keyCode));
  const isWayOut = event.shiftKey && event.key === "Tab";
  return isClipboard || isWayOut || /^F\d+$/.test(event.key);
}

export async function openTerminal(element, startTextual) {
  // The terminal measures its cells at once, so the font must be there first.
  await Promise.allSettled([document.fonts.load('16px "Roboto Mono"')]);
  element.dataset.fontSize = FONT_PIXELS.readable;
  ({ terminal, fitAddon } = takeFrom(startTextual));
  window.onresize = null;

  terminal.textarea.setAttribute("aria-label", LABEL);
  terminal.attachCustomKeyEventHandler((event) => !isForTheBrowser(event));
  terminal.options.macOptionClickForcesSelection = true;
  // Any report of the mouse would clear the selection before it could be copied.
  const keepSelection = (event) => {
    if (terminal.hasSelection() && !event.buttons) event.stopPropagation();
  };
  element.addEventListener("mousemove", keepSelection, { capture: true });
  // The right button marks a node.
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  return terminal;
}

function holds(cells, fontSize) {
  terminal.options.fontSize = fontSize;
  const room = fitAddon.proposeDimensions();
  return room.cols >= cells.cols && room.rows >= cells.rows;
}

// By halving, since each try makes the terminal measure and draw its font afresh.
function largestFontFor(cells, least, most) {
  while (least < most) {
    const middle = least + Math.ceil((most - least) / FONT_PIXELS.step / 2) * FONT_PIXELS.step;
    if (holds(cells, middle)) least = middle;
    else most = middle - FONT_PIXELS.step;
  }
  return least;
}

// Print gets smaller than readable only if the game would not otherwise fit.
export function fit() {
  if (!terminal.element.offsetWidth) return;
  const { least, readable, most } = FONT_PIXELS;
  terminal.options.fontSize = holds(NEEDED, readable)
    ? largestFontFor(COMFORTABLE, readable, most)
    : largestFontFor(NEEDED, least, readable);
  fitAddon.fit();
}
