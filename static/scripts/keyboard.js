// Tells the styles how much of the window a phone's keyboard covers, so that the row of symbols can sit on it.

/** Less than this many pixels is a browser's own bar, and no keyboard. */
const SMALLEST_KEYBOARD = 120;

// Some browsers shrink the window for the keyboard, so its height without one is remembered.
let [width, fullHeight] = [innerWidth, innerHeight];

/** @param {VisualViewport} viewport */
function followKeyboard(viewport) {
  const root = document.documentElement;
  [width, fullHeight] = [innerWidth, innerWidth === width ? Math.max(fullHeight, innerHeight) : innerHeight];
  const covered = fullHeight - viewport.height * viewport.scale;
  root.classList.toggle("keyboard-up", covered > SMALLEST_KEYBOARD && matchMedia("(pointer: coarse)").matches);
  root.style.setProperty("--keyboard-height", `${Math.max(0, innerHeight - viewport.height - viewport.offsetTop)}px`);
}

for (const event of ["resize", "scroll"]) {
  visualViewport?.addEventListener(event, () => visualViewport && followKeyboard(visualViewport));
}
