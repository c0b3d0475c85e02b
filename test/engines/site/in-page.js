// A classic script that runs before the library in each page. It gathers faults, and reads screenshots.
window.faults = [];
addEventListener('error', ({ message }) => window.faults.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
addEventListener('particle-error', ({ detail }) => window.faults.push(detail.message), true);
for (const level of ['warn', 'error']) console[level] = (...words) => window.faults.push(words.join(' '));

/** The document that is looked at. A test may put that of a frame, which covers the window, in its place. */
window.shown = document;
window.$ = (selector) => window.shown.querySelector(selector);

window.painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

window.stepAll = async (seconds) => {
  await customElements.whenDefined('particle-system');
  await Promise.all([...document.querySelectorAll('particle-system')].map((system) => system.step(seconds)));
  await window.painted();
};

/** For each element, the bounds of what isn't black in its box, and that part scaled to a small grid of brightness. */
window.inksIn = async (png, selector) => {
  const image = new Image();
  image.src = `data:image/png;base64,${png}`;
  await image.decode();
  const screen = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  screen.drawImage(image, 0, 0);
  const [columns, rows] = [24, 8];
  return [...window.shown.querySelectorAll(selector)].map((element) => {
    const box = element.getBoundingClientRect();
    const { data, width } = screen.getImageData(box.x, box.y, box.width, box.height);
    const lit = [];
    for (let i = 0; i < data.length / 4; i++) {
      const level = Math.max(data[4 * i], data[4 * i + 1], data[4 * i + 2]);
      if (level > 40) lit.push({ x: i % width, y: Math.floor(i / width), level });
    }
    if (lit.length === 0) return { count: 0, left: 0, top: 0, width: 0, height: 0, grid: [] };
    const [[left, right], [top, bottom]] = ['x', 'y'].map((axis) => [
      lit.reduce((least, pixel) => Math.min(least, pixel[axis]), Infinity),
      lit.reduce((most, pixel) => Math.max(most, pixel[axis] + 1), 0),
    ]);
    const grid = Array(columns * rows).fill(0);
    for (const { x, y, level } of lit) {
      const row = Math.floor(((y + 0.5 - top) / (bottom - top)) * rows);
      // A column is only a few pixels wide, so a pixel is shared between those that it lies in.
      for (let within = 0.1; within < 1; within += 0.2)
        grid[row * columns + Math.floor(((x + within - left) / (right - left)) * columns)] += level;
    }
    return { count: lit.length, left, top, width: right - left, height: bottom - top, grid };
  });
};
