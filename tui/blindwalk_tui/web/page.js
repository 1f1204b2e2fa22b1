// Joins the terminal to the server's socket, and to the page around it.
import { showButtons } from "./pad.js";
import { fit, openTerminal } from "./terminal.js";
import { watchFingers } from "./touch.js";

const UNREACHABLE = "The server cannot be reached. Please try again, or tell its host.";

const byId = (id) => document.getElementById(id);
const element = byId("terminal");
let link = element.dataset.link;
let socket;

function send(...message) {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

function press(name, long) {
  send("touch", { type: "press", name, long });
}

// Every address is relative, since a proxy may have put the page under any path.
function showLink() {
  const address = link ? `./?puzzle=${encodeURIComponent(link)}` : "./";
  history.replaceState(null, "", address);
  byId("again").href = address;
}

function showEnding(ending) {
  byId("message").textContent = ending;
  document.body.classList.remove("starting", "playing");
  document.body.classList.add("ended");
  byId("again").focus();
}

// A browser hides why a socket was refused, but not the answer to a plain request.
async function whyRefused() {
  try {
    const answer = await fetch("socket", { method: "POST" });
    const isOurs = answer.headers.get("Content-Type")?.startsWith("text/plain");
    return isOurs ? await answer.text() : `${UNREACHABLE} A proxy answered ${answer.status}.`;
  } catch {
    return UNREACHABLE;
  }
}

function connect(terminal) {
  const address = new URL("socket", location.href);
  address.protocol = location.protocol === "https:" ? "wss:" : "ws:";
  address.search = new URLSearchParams({ width: terminal.cols, height: terminal.rows, puzzle: link });
  socket = new WebSocket(address);
  socket.binaryType = "arraybuffer";

  let ending;
  const sendSize = () => send("resize", { width: terminal.cols, height: terminal.rows });
  terminal.onResize(sendSize);
  terminal.onData((text) => send("stdin", text));
  socket.onopen = () => {
    ending = element.dataset.lost;
    sendSize();
  };
  socket.onclose = async () => showEnding(ending ?? (await whyRefused()));
  socket.onmessage = ({ data }) => {
    if (typeof data !== "string") {
      terminal.write(new Uint8Array(data));
      document.body.classList.replace("starting", "playing");
      return;
    }
    const [kind, value] = JSON.parse(data);
    if (kind === "ending") ending = value;
    if (kind === "buttons") showButtons(value, press);
    if (kind === "link") {
      link = value;
      showLink();
    }
  };
}

// A button that is on or off, as it was at the last visit. Storage may be forbidden.
function offerSwitch(id, isOnAtFirst, apply) {
  let isOn = isOnAtFirst;
  try {
    isOn = JSON.parse(localStorage.getItem(`blindwalk ${id}`)) ?? isOn;
  } catch {}
  const show = () => {
    byId(id).setAttribute("aria-pressed", isOn);
    apply(isOn);
  };
  byId(id).onclick = () => {
    isOn = !isOn;
    show();
    try {
      localStorage.setItem(`blindwalk ${id}`, isOn);
    } catch {}
  };
  show();
}

const startTextual = window.onload;
window.onload = async () => {
  const terminal = await openTerminal(element, startTextual);
  const isTouched = matchMedia("(pointer: coarse)").matches;
  offerSwitch("buttons", isTouched, (isOn) => document.body.classList.toggle("buttons", isOn));
  offerSwitch("reader", false, (isOn) => (terminal.options.screenReaderMode = isOn));

  // The keyboard of a touch screen would cover the game, so it comes only when asked for.
  if (isTouched) terminal.textarea.inputMode = "none";
  byId("keyboard").onclick = () => {
    terminal.blur();
    terminal.textarea.inputMode = "text";
    terminal.focus();
  };
  terminal.textarea.addEventListener("blur", () => {
    if (isTouched) terminal.textarea.inputMode = "none";
  });
  // A click on a button leaves the keys with the game.
  byId("game").onmousedown = (event) => event.preventDefault();

  watchFingers(element, terminal, send);
  fit();
  new ResizeObserver(fit).observe(element);
  connect(terminal);
  terminal.focus();
};

showLink();
