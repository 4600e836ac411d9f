// Paints the image under the shapes. The SVG's viewBox is the one source of zoom and position, so the two cannot drift.
"use strict";

const SVG = "http://www.w3.org/2000/svg";
const FRAMES_KEPT = 24;
const STEPS = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -1e6, End: 1e6 };

// A slice is {uid, frame, title}, with the `series` and `study` and the `stack` of slices that it is in.
class Viewer {
  constructor(root) {
    this.root = root;
    [this.svg, this.canvas, this.stage] = ["svg", "canvas", ".stage"].map((name) => root.querySelector(name));
    this.picture = document.createElement("canvas");
    this.frames = new Map();
    this.blank = document.createElementNS(SVG, "g");
    this.blank.classList.add("plane");
    this.svg.append(this.blank);
    this.tool = null; // while it is set, it has the pointer
    this.onslice = () => {};
    this.box = [0, 0, 512, 512];
    this.plane = this.blank;
    this.listen();
  }

  control = (name) => this.root.querySelector(`[data-control=${name}]`);

  async start() {
    this.root.dataset.state = "loading";
    const answer = ask(this.root.dataset.slices).catch((error) => ({ notes: [error.message], series: [] }));
    this.arrange([]);
    // The first image need not wait for the headers of its whole series.
    if (this.marked.length) await this.show(this.marked[0]);
    const { planes, series, notes } = await answer;
    paragraphs(this.control("notes"), notes);
    if (planes !== undefined) this.root.querySelector(".planes").innerHTML = planes; // escaped by the server
    this.arrange(series);
    const drawnOn = this.marked.filter((slice) => slice.plane.childElementCount);
    const choices = drawnOn.length ? drawnOn : this.marked.length ? this.marked : (this.stacks[0] ?? []);
    if (choices.length) await this.show(choices[choices.length > 2 ? choices.length >> 1 : 0]);
    else this.control("status").textContent = "There is nothing to show.";
    this.root.dataset.state = this.image ? "image" : "shapes";
  }

  // Puts each plane of shapes on its slice. Those without one are scrolled through among themselves.
  arrange(allSeries) {
    this.stacks = allSeries.map(({ series, study, frames }) => frames.map(([uid, frame]) => ({ uid, frame, series, study })));
    const slices = new Map(this.stacks.flat().map((slice) => [`${slice.uid} ${slice.frame}`, slice]));
    const loose = [];
    this.marked = [...this.root.querySelectorAll(".planes .plane")].map((plane) => {
      const { uid, frame, title } = plane.dataset;
      const slice = slices.get(`${uid} ${frame}`) ?? loose[loose.push({ uid, frame: +frame }) - 1];
      return Object.assign(slice, { plane, title });
    });
    for (const stack of [...this.stacks, loose]) for (const slice of stack) slice.stack = stack;
    this.control("plane").replaceChildren(...this.marked.map((slice) => new Option(slice.title)));
    this.control("plane").hidden = this.marked.length < 2;
  }

  pixels({ uid, frame, series = "", study = "" }) {
    const key = `${uid} ${frame}`;
    const found = this.frames.get(key) ?? this.fetchPixels(key, new URLSearchParams({ uid, frame, series, study }));
    this.frames.delete(key);
    this.frames.set(key, found);
    if (this.frames.size > FRAMES_KEPT) this.frames.delete(this.frames.keys().next().value);
    return found;
  }

  async fetchPixels(key, query) {
    try {
      const reply = await fetch(`${location.origin}/image/${this.root.dataset.document}?${query}`);
      if (reply.ok) return { ...JSON.parse(reply.headers.get("Aimgraph-Image")), values: new Float32Array(await reply.arrayBuffer()) };
      if (reply.status >= 500) this.frames.delete(key);
      return { fault: await reply.text() };
    } catch {
      this.frames.delete(key);
      return { fault: "The server cannot be reached." };
    }
  }

  // Slices that are passed while one loads are skipped.
  show(slice) {
    this.wanted = slice;
    this.loading ??= (async () => {
      for (let next; next !== this.wanted; ) {
        next = this.wanted;
        this.display(next, await (next.uid ? this.pixels(next) : { fault: next.title }));
      }
      this.loading = null;
    })();
    return this.loading;
  }

  // Pixels and shapes change together, so that a shape is never seen on another slice.
  display(slice, answer) {
    const [before, earlier] = [this.slice, this.image];
    const image = (this.image = answer.fault === undefined ? answer : null);
    const isSameView = before && (before.stack === slice.stack || (before.uid === slice.uid && slice.uid));
    const isSameSize = image && earlier ? image.rows === earlier.rows && image.columns === earlier.columns : !image && !earlier;
    this.slice = slice;
    this.plane.classList.remove("shown");
    this.plane = slice.plane ?? this.blank;
    this.plane.classList.add("shown");
    this.plane.setAttribute("transform", `scale(1 ${image?.aspect ?? 1})`);
    this.describe(answer.fault);
    if (image && isSameView && this.level && !(image.shaded && this.isOwnWindow)) this.setWindow(...this.level);
    else this.applyPreset();
    if (!(isSameView && isSameSize && (image || !slice.uid))) this.root.matches(".small") && slice.plane?.childElementCount ? this.lookAtShapes() : this.lookAtWhole();
    this.paint();
    this.onslice();
    const next = slice.stack[slice.stack.indexOf(slice) + (this.direction ?? 0)];
    if (next?.uid) this.pixels(next);
  }

  describe(fault) {
    const { slice, image } = this;
    const index = slice.stack.indexOf(slice);
    const differs = Boolean(image) && image.patient !== this.root.dataset.patient;
    this.control("status").textContent = fault ?? `${image.modality} · ${differs ? "The image's patient id is another: " : ""}${image.patient}`;
    this.control("status").classList.toggle("differs", differs);
    this.control("position").textContent = slice.stack.length > 1 ? `${index + 1} / ${slice.stack.length}` : "";
    this.control("value").textContent = this.control("window").textContent = "";
    this.control("preset").hidden = image?.modality !== "CT";
    this.control("plane").selectedIndex = this.marked.indexOf(slice);
    Object.assign(this.control("slice"), { max: slice.stack.length - 1, hidden: slice.stack.length < 2 });
    this.control("slice").value = this.wanted.stack.indexOf(this.wanted);
    this.root.querySelectorAll(".letter").forEach((letter, side) => (letter.textContent = image?.letters[side] ?? ""));
    Object.assign(this.root.dataset, { uid: slice.uid, frame: slice.frame });
  }

  scroll(steps) {
    if (!this.wanted) return;
    const { stack } = this.wanted;
    this.direction = Math.sign(steps);
    this.show(stack[Math.max(0, Math.min(stack.length - 1, stack.indexOf(this.wanted) + steps))]);
  }

  look(...box) {
    this.box = box;
    this.svg.setAttribute("viewBox", box.join(" "));
    this.paint();
  }

  lookAtShapes() {
    if (!this.plane.dataset.box) return this.marked.length && this.show(this.marked[this.marked.length >> 1]).then(() => this.lookAtShapes());
    const [left, top, width, height] = this.plane.dataset.box.split(" ").map(Number);
    const aspect = this.image?.aspect ?? 1;
    const side = Math.max(1.7 * width, 1.7 * height * aspect, this.image ? this.image.columns / 3 : 40);
    this.look(left + width / 2 - side / 2, (top + height / 2) * aspect - side / 2, side, side);
  }

  lookAtWhole() {
    if (this.image) this.look(0, 0, this.image.columns, this.image.rows * this.image.aspect);
    else if (this.plane.dataset.box) this.lookAtShapes();
  }

  zoom(factor, x = this.box[0] + this.box[2] / 2, y = this.box[1] + this.box[3] / 2) {
    const [left, top, width, height] = this.box;
    if (width * factor > 2 && width * factor < 1e5) this.look(x + (left - x) * factor, y + (top - y) * factor, width * factor, height * factor);
  }

  paint() {
    const [frame, m, ratio] = [this.svg.getBoundingClientRect(), this.plane.getScreenCTM(), devicePixelRatio];
    this.plane.style.fontSize = `${14 / m.a}px`;
    [this.canvas.width, this.canvas.height] = [frame.width * ratio, frame.height * ratio];
    const scale = this.control("scale");
    scale.hidden = !this.image?.spacing;
    if (!this.image) return;
    const context = this.canvas.getContext("2d");
    context.setTransform(m.a * ratio, 0, 0, m.d * ratio, (m.e - frame.left) * ratio, (m.f - frame.top) * ratio);
    context.drawImage(this.picture, 0, 0);
    if (scale.hidden) return;
    const most = ((frame.width / 4) * this.image.spacing) / m.a;
    const power = 10 ** Math.floor(Math.log10(most));
    const mm = [5, 2, 1].find((digit) => digit * power <= most) * power;
    scale.textContent = `${+mm.toPrecision(1)} mm`;
    scale.style.width = `${(mm / this.image.spacing) * m.a}px`;
  }

  // `isOwn` is for the image's own window, which may be a lookup table.
  setWindow(centre, width, isOwn = false) {
    [this.level, this.isOwnWindow] = [[centre, width], isOwn];
    const { values, samples, inverted, columns, rows, shaded } = this.image;
    const [out, count] = [new ImageData(columns, rows), columns * rows];
    for (let pixel = 0; pixel < count; pixel++) {
      for (let channel = 0; channel < 3; channel++) {
        const shade = shaded && isOwn ? values[count + pixel] : (values[pixel * samples + (samples > 1 ? channel : 0)] - centre) / width + 0.5;
        out.data[pixel * 4 + channel] = 255 * (inverted ? 1 - shade : shade);
      }
      out.data[pixel * 4 + 3] = 255;
    }
    [this.picture.width, this.picture.height] = [columns, rows];
    this.picture.getContext("2d").putImageData(out, 0, 0);
    this.control("window").textContent = shaded && isOwn ? "The image's own curve" : `W ${+width.toPrecision(4)}  L ${+centre.toPrecision(4)}`;
    this.paint();
  }

  applyPreset() {
    const chosen = !this.control("preset").hidden && this.control("preset").value;
    if (this.image) this.setWindow(...(chosen ? chosen.split(" ").map(Number) : this.image.window), !chosen);
  }

  // The column and row under the pointer, from the corner of the first pixel.
  pointAt(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.plane.getScreenCTM().inverse());
    return [x, y];
  }

  showValue(event) {
    if (!this.image) return;
    const { columns, rows, samples, values, unit } = this.image;
    const [column, row] = this.pointAt(event).map(Math.floor);
    const start = (row * columns + column) * samples;
    const text = [...values.subarray(start, start + samples)].map((value) => +value.toPrecision(6)).join(", ");
    this.control("value").textContent = column >= 0 && column < columns && row >= 0 && row < rows ? `(${column}, ${row}) ${text} ${unit}`.trim() : "";
  }

  light(keys) {
    for (const figure of this.root.querySelectorAll(".figure")) figure.classList.toggle("lit", keys.includes(figure.dataset.key));
    const slice = this.marked?.find((one) => one.plane.querySelector(".lit"));
    if (slice && !this.plane.querySelector(".lit")) this.show(slice);
  }

  listen() {
    const { svg, control } = this;
    let drag;
    let turned = 0;
    svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      if (event.ctrlKey || event.metaKey || this.slice?.stack.length < 2) {
        const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
        return this.zoom(Math.exp(Math.sign(event.deltaY) * 0.15), at.x, at.y);
      }
      turned += event.deltaMode ? 40 * event.deltaY : event.deltaY; // a touchpad sends many small turns
      if (Math.abs(turned) < 30) return;
      this.scroll(Math.sign(turned));
      turned = 0;
    });
    svg.addEventListener("pointerdown", (event) => {
      svg.setPointerCapture(event.pointerId);
      if (this.tool && this.image && !event.button && !event.shiftKey) this.tool.down(this.pointAt(event));
      else drag = event;
    });
    svg.addEventListener("pointerup", (event) => drag || this.tool?.up(this.pointAt(event)));
    svg.addEventListener("lostpointercapture", () => (drag = null));
    svg.addEventListener("pointermove", (event) => {
      this.showValue(event);
      if (!drag) return this.tool?.move(this.pointAt(event));
      const [dx, dy, scale] = [event.clientX - drag.clientX, event.clientY - drag.clientY, svg.getScreenCTM().a];
      const [{ level }, [left, top, width, height]] = [this, this.box];
      drag = event;
      if (event.shiftKey && this.image) this.setWindow(level[0] + (dy * level[1]) / 300, level[1] * Math.exp(dx / 200));
      else this.look(left - dx / scale, top - dy / scale, width, height);
    });
    addEventListener("keydown", (event) => {
      const isAddressed = this.stage.matches(":hover, :focus") || (this.root.id && event.key.startsWith("Arrow"));
      if (!isAddressed || !(event.key in STEPS) || event.target.matches("input:not([type=checkbox]), select, textarea")) return;
      event.preventDefault();
      this.scroll(STEPS[event.key]);
    });
    control("slice").oninput = () => this.show(this.slice.stack[control("slice").value]);
    control("plane").onchange = () => this.show(this.marked[control("plane").selectedIndex]).then(() => this.applyPreset());
    control("preset").onchange = () => {
      this.applyPreset();
      control("preset").blur(); // so that the keys scroll again
    };
    control("in").onclick = () => this.zoom(1 / 1.4);
    control("out").onclick = () => this.zoom(1.4);
    control("close").onclick = () => this.lookAtShapes();
    control("whole").onclick = () => this.lookAtWhole();
    control("shapes").onchange = () => this.root.classList.toggle("bare", !control("shapes").checked);
    new ResizeObserver(() => this.paint()).observe(svg);
  }
}

const viewers = [...document.querySelectorAll(".viewer")].map((root) => new Viewer(root));

for (const viewer of viewers) {
  const watcher = new IntersectionObserver(([entry]) => {
    if (!entry.isIntersecting && !viewer.root.id) return;
    watcher.disconnect();
    viewer.start();
  }, { rootMargin: "600px" });
  watcher.observe(viewer.root);
}
for (const row of document.querySelectorAll("[data-lights]")) {
  for (const name of ["pointerenter", "focus"]) row.addEventListener(name, () => viewers[0]?.light(row.dataset.lights.split(" ")));
  for (const name of ["pointerleave", "blur"]) row.addEventListener(name, () => viewers[0]?.light([]));
}
