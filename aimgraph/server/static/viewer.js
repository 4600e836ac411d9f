// Paints the image under the shapes. The SVG's viewBox is the one source of zoom and position, so the two cannot drift.
"use strict";

function startViewer(viewer) {
  const [svg, canvas] = [viewer.querySelector("svg"), viewer.querySelector("canvas")];
  const planes = [...viewer.querySelectorAll(".plane")];
  const control = (id) => document.getElementById(id);
  const picture = document.createElement("canvas");
  let plane, image, box, level, drag;

  function look(left, top, width, height) {
    box = [left, top, width, height];
    svg.setAttribute("viewBox", box.join(" "));
    paint();
  }

  function lookAtShapes() {
    const [left, top, width, height] = plane.dataset.box.split(" ").map(Number);
    const aspect = image ? image.aspect : 1;
    const side = Math.max(1.7 * width, 1.7 * height * aspect, image ? image.columns / 3 : 40);
    look(left + width / 2 - side / 2, (top + height / 2) * aspect - side / 2, side, side);
  }

  const lookAtWhole = () => (image ? look(0, 0, image.columns, image.rows * image.aspect) : lookAtShapes());

  function zoom(factor, x = box[0] + box[2] / 2, y = box[1] + box[3] / 2) {
    if (box[2] * factor > 2 && box[2] * factor < 1e5) {
      look(x + (box[0] - x) * factor, y + (box[1] - y) * factor, box[2] * factor, box[3] * factor);
    }
  }

  function paint() {
    const [frame, m, ratio] = [svg.getBoundingClientRect(), plane.getScreenCTM(), devicePixelRatio];
    plane.style.fontSize = `${14 / m.a}px`;
    [canvas.width, canvas.height] = [frame.width * ratio, frame.height * ratio];
    if (!image) return;
    const context = canvas.getContext("2d");
    context.setTransform(m.a * ratio, 0, 0, m.d * ratio, (m.e - frame.left) * ratio, (m.f - frame.top) * ratio);
    context.drawImage(picture, 0, 0);
  }

  function setWindow(centre, width) {
    level = [centre, width];
    const { values, samples, inverted } = image;
    const out = new ImageData(image.columns, image.rows);
    for (let pixel = 0; pixel < values.length / samples; pixel++) {
      for (let channel = 0; channel < 3; channel++) {
        const shade = ((values[pixel * samples + (samples > 1 ? channel : 0)] - centre) / width + 0.5) * 255;
        out.data[pixel * 4 + channel] = inverted ? 255 - shade : shade;
      }
      out.data[pixel * 4 + 3] = 255;
    }
    [picture.width, picture.height] = [image.columns, image.rows];
    picture.getContext("2d").putImageData(out, 0, 0);
    control("window").textContent = `W ${+width.toPrecision(4)}  L ${+centre.toPrecision(4)}`;
    paint();
  }

  function applyPreset() {
    const chosen = !control("preset").hidden && control("preset").value;
    if (image) setWindow(...(chosen ? chosen.split(" ").map(Number) : image.window));
  }

  async function show(index) {
    const mine = (plane = planes[index]);
    planes.forEach((one) => one.classList.toggle("shown", one === plane));
    control("plane").selectedIndex = index;
    [image, viewer.dataset.state, control("window").textContent] = [null, "loading", ""];
    plane.removeAttribute("transform");
    lookAtShapes();
    let said = control("plane").value;
    if (plane.dataset.uid) {
      const query = new URLSearchParams({ uid: plane.dataset.uid, frame: plane.dataset.frame });
      const reply = await fetch(`${location.origin}/image/${viewer.dataset.document}?${query}`);
      const body = await (reply.ok ? reply.arrayBuffer() : reply.text());
      if (mine !== plane) return;
      if (reply.ok) image = { ...JSON.parse(reply.headers.get("Aimgraph-Image")), values: new Float32Array(body) };
      else said = body;
    }
    const differs = Boolean(image) && image.patient !== viewer.dataset.patient;
    if (image) {
      said = `${image.modality} · ${differs ? "The image's patient id is another: " : ""}${image.patient}`;
      plane.setAttribute("transform", `scale(1 ${image.aspect})`);
    }
    control("status").textContent = said;
    control("status").classList.toggle("differs", differs);
    control("preset").hidden = image?.modality !== "CT";
    applyPreset();
    lookAtWhole();
    viewer.dataset.state = image ? "image" : "shapes";
  }

  function light(keys) {
    for (const figure of viewer.querySelectorAll(".figure")) figure.classList.toggle("lit", keys.includes(figure.dataset.key));
    const index = planes.findIndex((one) => one.querySelector(".lit"));
    if (index >= 0 && !plane.querySelector(".lit")) show(index);
  }

  for (const row of document.querySelectorAll("[data-lights]")) {
    for (const name of ["pointerenter", "focus"]) row.addEventListener(name, () => light(row.dataset.lights.split(" ")));
    for (const name of ["pointerleave", "blur"]) row.addEventListener(name, () => light([]));
  }
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    zoom(Math.exp(Math.sign(event.deltaY) * 0.15), at.x, at.y);
  });
  svg.addEventListener("pointerdown", (event) => {
    drag = event;
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("lostpointercapture", () => (drag = null));
  svg.addEventListener("pointermove", (event) => {
    if (!drag) return;
    const [dx, dy, scale] = [event.clientX - drag.clientX, event.clientY - drag.clientY, svg.getScreenCTM().a];
    drag = event;
    if (event.shiftKey && image) setWindow(level[0] + (dy * level[1]) / 300, level[1] * Math.exp(dx / 200));
    else look(box[0] - dx / scale, box[1] - dy / scale, box[2], box[3]);
  });
  control("plane").onchange = () => show(control("plane").selectedIndex);
  control("preset").onchange = applyPreset;
  control("in").onclick = () => zoom(1 / 1.4);
  control("out").onclick = () => zoom(1.4);
  control("close").onclick = lookAtShapes;
  control("whole").onclick = lookAtWhole;
  control("shapes").onchange = () => viewer.classList.toggle("bare", !control("shapes").checked);
  show(0);
  new ResizeObserver(paint).observe(svg);
}

document.querySelectorAll(".viewer").forEach(startViewer);
