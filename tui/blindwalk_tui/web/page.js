// Fits textual.js to the game. It keeps its terminal and its socket to itself, and starts from
// window.onload, so this runs before that and wraps what it will use.
"use strict";

const NEEDED = { columns: 80, rows: 24 };
const COMFORTABLE = { columns: 100, rows: 30 };
const FONT_PIXELS = { least: 9, readable: 15, most: 24 };
const RESIZE_MILLISECONDS = 500;

const terminal = document.getElementById("terminal");
let link = terminal.dataset.link;

// The address holds the puzzle and nothing else. textual.js would fetch any URL given as "ping".
function showLink() {
  const address = link ? `/?puzzle=${encodeURIComponent(link)}` : "/";
  history.replaceState(null, "", address);
  document.getElementById("again").href = address;
}

// The pixels that so many cells take, at most.
function extent(cells, fontSize) {
  const context = document.createElement("canvas").getContext("2d");
  context.font = `${fontSize}px "Roboto Mono", monospace`;
  const glyph = context.measureText("W");
  const height = Math.ceil(glyph.fontBoundingBoxAscent + glyph.fontBoundingBoxDescent) + 1;
  return { width: Math.ceil(cells.columns * glyph.width) + 1, height: cells.rows * height };
}

function largestFontFor(cells) {
  for (let size = FONT_PIXELS.most; size > FONT_PIXELS.least; size--) {
    const { width, height } = extent(cells, size);
    if (width <= innerWidth && height <= innerHeight) return size;
  }
  return FONT_PIXELS.least;
}

function fitFont() {
  const comfortable = Math.max(largestFontFor(COMFORTABLE), FONT_PIXELS.readable);
  const size = Math.min(comfortable, largestFontFor(NEEDED));
  terminal.dataset.fontSize = size;
  // In a window too small even for the least font, the page scrolls.
  const { width, height } = extent(NEEDED, size);
  terminal.style.minWidth = `${width}px`;
  terminal.style.minHeight = `${height}px`;
}

// The terminal's font cannot be changed, but a reload picks one afresh and resumes the game.
function reloadIfCramped() {
  const isPlaying = !document.body.classList.contains("-closed");
  if (isPlaying && largestFontFor(NEEDED) < Number(terminal.dataset.fontSize)) location.reload();
}

let resizing;
window.addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(reloadIfCramped, RESIZE_MILLISECONDS);
});

window.WebSocket = class extends WebSocket {
  constructor(url) {
    super(`${url}&puzzle=${encodeURIComponent(link)}`);
    let ending = terminal.dataset.lost;
    this.addEventListener("message", (event) => {
      if (typeof event.data !== "string") return;
      const [kind, value] = JSON.parse(event.data);
      if (kind === "ending") ending = value;
      if (kind === "link") {
        link = value;
        showLink();
      }
    });
    this.addEventListener("close", () => {
      document.getElementById("message").textContent = ending;
    });
  }

  // The terminal reports its focus and size even while there is no connection.
  send(data) {
    if (this.readyState === this.OPEN) super.send(data);
  }
};

// The right button marks a node.
terminal.addEventListener("contextmenu", (event) => event.preventDefault());

// The terminal would swallow F5. Ctrl+R stays with it, as a key of the game.
window.addEventListener(
  "keydown",
  (event) => {
    if (event.key === "F5") event.stopPropagation();
  },
  { capture: true },
);

const startTerminal = window.onload;
window.onload = async () => {
  // The terminal measures its cells once, so the font must be there first.
  await Promise.allSettled([document.fonts.load('16px "Roboto Mono"')]);
  fitFont();
  terminal.dataset.sessionWebsocketUrl = `ws://${location.host}/socket`;
  startTerminal();
  terminal.querySelector("textarea").focus();
};

showLink();
