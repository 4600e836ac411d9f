// Drawing one mark with the pointer. It gives only points: the server makes the shapes and measures them.
"use strict";

class Pen {
  constructor(viewer, onfinish) {
    Object.assign(this, { viewer, onfinish, name: "", mark: null, sketch: null });
    this.figure = document.createElementNS(SVG, "g");
    this.figure.setAttribute("class", "figure lit draft");
    this.figure.innerHTML = '<path class="halo"/><path/><path class="handles"/>';
    viewer.svg.append(this.figure);
    viewer.onslice = () => this.cancel();
    viewer.svg.addEventListener("dblclick", () => this.closeOutline());
    addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.cancel();
      if (event.key === "Enter" && this.sketch) this.closeOutline(event.preventDefault());
    });
  }

  choose(name) {
    this.name = name;
    this.viewer.tool = name ? this : null;
    this.viewer.root.classList.toggle("drawing", Boolean(name));
    this.cancel();
  }

  // A finished mark stays until another is finished.
  cancel() {
    [this.sketch, this.isDown] = [null, false];
    this.draw();
  }

  within([x, y]) {
    const { columns, rows } = this.viewer.image;
    return [Math.max(0, Math.min(columns, x)), Math.max(0, Math.min(rows, y))].map((value) => +value.toFixed(2));
  }

  onScreen(a, b) {
    const m = this.viewer.plane.getScreenCTM();
    return Math.hypot((a[0] - b[0]) * m.a, (a[1] - b[1]) * m.d);
  }

  down(at) {
    const point = this.within(at);
    const { points } = (this.sketch ??= { tool: this.name, points: [], slice: this.viewer.slice });
    if (this.name === "outline" && points.length > 2 && this.onScreen(point, points[0]) < 8) return this.finish();
    if (this.name !== "outline") points.push(point, point);
    else if (!points.length || this.onScreen(point, points.at(-1)) > 3) points.push(point);
    [this.isDown, this.start] = [true, points.length];
    this.draw();
  }

  move(at) {
    if (!this.isDown) return;
    const [point, { points }] = [this.within(at), this.sketch];
    if (this.name !== "outline") points[points.length - 1] = points.length === 4 ? this.atRightAngle(point) : point;
    else if (this.onScreen(point, points.at(-1)) > 5) points.push(point);
    this.draw();
  }

  up(at) {
    if (!this.isDown) return;
    this.move(at);
    this.isDown = false;
    const { points } = this.sketch;
    if (this.name === "outline") return this.start === 1 && points.length > 3 && this.finish();
    if (this.onScreen(points.at(-2), points.at(-1)) < 3) points.splice(-2); // a click draws nothing
    if (points.length === (this.name === "cross" ? 4 : 2)) this.finish();
    else if (!points.length) this.cancel();
  }

  // The second diameter is at a right angle to the first in the patient.
  atRightAngle([x, y]) {
    const [[a, b, start], { aspect }] = [this.sketch.points, this.viewer.image];
    const normal = [-(b[1] - a[1]) * aspect, b[0] - a[0]];
    const along = ((x - start[0]) * normal[0] + (y - start[1]) * aspect * normal[1]) / (normal[0] ** 2 + normal[1] ** 2);
    return this.within([start[0] + along * normal[0], start[1] + (along * normal[1]) / aspect]);
  }

  closeOutline() {
    if (this.sketch?.tool === "outline" && this.sketch.points.length > 2) this.finish();
  }

  finish() {
    this.mark = this.sketch;
    this.cancel();
    this.onfinish();
  }

  draw() {
    const shown = this.sketch ?? this.mark;
    const { slice, image } = this.viewer;
    const isHere = shown && image && shown.slice.uid === slice.uid && shown.slice.frame === slice.frame;
    const [halo, line, handles] = this.figure.children;
    for (const path of [halo, line]) path.setAttribute("d", isHere ? this.path(shown, image.aspect) : "");
    handles.setAttribute("d", isHere && shown.points.length < 40 ? shown.points.map((point) => `M${point}h0`).join("") : "");
    this.figure.setAttribute("transform", `scale(1 ${image?.aspect ?? 1})`);
    this.viewer.root.classList.toggle("redrawn", Boolean(this.mark));
  }

  path({ tool, points }, aspect) {
    const oval = (x, y, rx, ry) => `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`;
    if (tool === "outline") return `M${points.join("L")}${this.sketch ? "" : "Z"}`;
    if (tool === "ruler" || tool === "cross") return points.map((point, index) => `${index % 2 ? "L" : "M"}${point}`).join("");
    const [[x, y], [dx, dy]] = [points[0], [points[1][0] - points[0][0], points[1][1] - points[0][1]]];
    const radius = Math.hypot(dx, dy * aspect);
    return tool === "circle" ? oval(x, y, radius, radius / aspect) : oval(x + dx / 2, y + dy / 2, Math.abs(dx / 2), Math.abs(dy / 2));
  }
}
