// One finger on the terminal: a tap is a click, and a long press is a click of the right button.
// What a drag or a swipe does is left to the game. Two fingers are the browser's, to zoom with.

export const LONG_PRESS_MILLISECONDS = 500;
const WOBBLE_PIXELS = 10;
const SWIPE_PIXELS = 24;
// As terminals number the mouse's buttons.
const LEFT = 0, RIGHT = 2, NONE_HELD = 35;

export function watchFingers(element, terminal, send) {
  let finger = null;

  function cellAt({ clientX, clientY }) {
    const box = element.querySelector(".xterm-screen").getBoundingClientRect();
    return {
      x: Math.floor(((clientX - box.left) * terminal.cols) / box.width),
      y: Math.floor(((clientY - box.top) * terminal.rows) / box.height),
    };
  }

  function click({ x, y }, button) {
    const report = (code, end) => `\x1b[<${code};${x + 1};${y + 1}${end}`;
    send("stdin", report(NONE_HELD, "M") + report(button, "M") + report(button, "m"));
  }

  function forget() {
    clearTimeout(finger?.timer);
    finger = null;
  }

  function travel(touch) {
    const right = touch.clientX - finger.start.clientX;
    const up = finger.start.clientY - touch.clientY;
    return { pixels: Math.hypot(right, up), degrees: (Math.atan2(up, right) * 180) / Math.PI };
  }

  element.addEventListener("touchstart", ({ touches }) => {
    forget();
    if (touches.length > 1) return;
    const { clientX, clientY } = touches[0];
    const cell = cellAt(touches[0]);
    const longPress = () => {
      forget();
      click(cell, RIGHT);
    };
    const timer = setTimeout(longPress, LONG_PRESS_MILLISECONDS);
    finger = { start: { clientX, clientY }, cell, last: cell, timer, hasMoved: false };
  });

  element.addEventListener("touchmove", ({ touches: [touch] }) => {
    if (!finger) return;
    finger.hasMoved ||= travel(touch).pixels > WOBBLE_PIXELS;
    if (!finger.hasMoved) return;
    clearTimeout(finger.timer);
    const now = cellAt(touch);
    const right = now.x - finger.last.x, down = now.y - finger.last.y;
    if (right || down) send("touch", { type: "drag", ...finger.cell, right, down });
    finger.last = now;
  });

  element.addEventListener("touchend", (event) => {
    // Or the browser would follow it with a click of its own.
    if (event.cancelable) event.preventDefault();
    if (!finger) return;
    const { pixels, degrees } = travel(event.changedTouches[0]);
    if (pixels >= SWIPE_PIXELS) {
      send("touch", { type: "swipe", ...finger.cell, degrees: Math.round(degrees) });
    } else if (!finger.hasMoved) {
      click(finger.cell, LEFT);
    }
    forget();
  });

  element.addEventListener("touchcancel", forget);
}
