// The form beside a drawing. The page is left only once the server has stored the annotation.
"use strict";

const form = document.getElementById("draft");
const [problem, sizes, saveButton] = ["problem", "sizes", "save"].map((id) => document.getElementById(id));
const pen = new Pen(viewers[0], measure);
const terms = { site: [], finding: [] };
const changed = new Set();
let isSaved = false;
let accepted = [];

const post = (path, body) => ask(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
const shownFields = () => form.querySelector("fieldset:not([hidden])");

function drawing() {
  const { uid = "", frame = 1, series = "", study = "" } = pen.mark?.slice ?? viewers[0].slice ?? {};
  return { uid, frame, series, study, tool: pen.mark?.tool ?? "", points: pen.mark?.points ?? [] };
}

async function measure() {
  const { mark } = pen;
  sizes.textContent = "Measuring…";
  const said = await post("/viewer/measure", drawing()).then((answer) => [...answer.sizes, ...answer.notes], (error) => [error.message]);
  if (mark === pen.mark) sizes.textContent = said.join(" · ");
}

function chooseTool(button) {
  for (const other of document.querySelectorAll("[data-tool]")) other.setAttribute("aria-pressed", other === button);
  document.getElementById("how").textContent = button.title;
  pen.choose(button.dataset.tool);
}

function showTemplate() {
  for (const fields of form.querySelectorAll("fieldset")) fields.hidden = fields.disabled = fields.dataset.template !== (form.elements.template?.value ?? "");
}

function setTerm(name, term) {
  terms[name] = term;
  form.elements[name].value = term[1] ?? "";
}

function fillIn(given) {
  for (const name of ["label", "role", "state"]) form.elements[name].value = given[name] ?? "";
  for (const name in terms) setTerm(name, given[name] ?? []);
  if (given.template) form.elements.template.value = given.template;
  showTemplate();
  for (const input of form.dataset.corrects ? shownFields().querySelectorAll("[data-answer]") : []) {
    const values = given.answers[input.dataset.answer] ?? [];
    if (input.options) for (const option of input.options) option.selected = values.includes(option.value);
    else input.value = values[0] ?? "";
  }
}

function searchIn(holder) {
  const [name, input, offers] = [holder.dataset.term, holder.querySelector("input"), holder.querySelector(".offers")];
  let timer;
  async function search() {
    const text = input.value;
    const found = await ask(`/viewer/terms?${new URLSearchParams({ q: text })}`).catch(() => []);
    if (text !== input.value || terms[name].length) return;
    offers.replaceChildren(...found.map(([iri, words, code]) => {
      const button = Object.assign(document.createElement("button"), { type: "button", className: "plain", textContent: `${words} (${code})` });
      button.onclick = () => offers.replaceChildren(setTerm(name, [iri, words]) ?? "");
      return button;
    }));
    if (text && !found.length) offers.textContent = "No term has these words.";
  }
  input.addEventListener("input", () => {
    terms[name] = [];
    clearTimeout(timer);
    timer = setTimeout(search, 200);
  });
}

function draft() {
  const fields = Object.fromEntries(new FormData(form));
  for (const name in terms) {
    if (fields[name] && !terms[name].length) throw new Error(`Choose the ${name} from the terms that the search offers, or leave it empty.`);
    fields[name] = fields[name] === undefined ? [] : terms[name];
  }
  const answers = {};
  for (const input of shownFields().querySelectorAll("[data-answer]")) {
    answers[input.dataset.answer] = [...(input.selectedOptions ?? [input])].map((one) => one.value).filter(Boolean);
  }
  return { ...fields, ...drawing(), answers, corrects: form.dataset.corrects, changed: [...changed], accepted };
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  [saveButton.disabled, problem.hidden] = [true, true];
  try {
    if (pen.sketch) throw new Error("Finish the drawing, or press Escape.");
    const { page, notes } = await post("/viewer/save", draft());
    if (form.elements.reader) localStorage.setItem("reader", form.elements.reader.value);
    sessionStorage.setItem("said", JSON.stringify(["Saved.", ...notes]));
    isSaved = true;
    location.assign(page);
  } catch (error) {
    [problem.textContent, problem.hidden, saveButton.disabled] = [`Not saved. ${error.message}`, false, false];
    accepted = error.doubts ?? [];
    saveButton.textContent = accepted.length ? "Save all the same" : "Save";
  }
});
form.addEventListener("input", ({ target }) => target.name === "reason" || changed.add(target.dataset.whole ?? target.name));
addEventListener("beforeunload", (event) => pen.mark && !isSaved && event.preventDefault());
form.querySelectorAll(".search").forEach(searchIn);
for (const button of document.querySelectorAll("[data-tool]")) button.onclick = () => chooseTool(button);
chooseTool(document.querySelector(`[data-tool="${form.dataset.corrects ? "" : "ruler"}"]`));
form.elements.template?.addEventListener("change", showTemplate);
if (form.elements.reader) form.elements.reader.value = localStorage.getItem("reader") ?? "";
const followed = () => JSON.parse((form.elements.follows?.selectedOptions[0] ?? form).dataset.given);
form.elements.follows?.addEventListener("change", () => fillIn(followed()));
fillIn(followed());
