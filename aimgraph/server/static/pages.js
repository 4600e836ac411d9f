// What every page does: parts that are fetched when they are needed, and files that are dropped on it.
"use strict";

// The server's answer as JSON. A failure throws with the server's own words.
async function ask(path, options) {
  const reply = await fetch(location.origin + path, options).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  const answer = await reply.json().catch(() => ({ error: `The server answered ${reply.status}.` }));
  if (!reply.ok || answer.error) throw Object.assign(new Error(answer.error), { doubts: answer.doubts });
  return answer;
}

function paragraphs(holder, texts) {
  holder.replaceChildren(...texts.map((text) => Object.assign(document.createElement("p"), { textContent: text })));
}

function announce(texts) {
  const holder = document.getElementById("said");
  paragraphs(holder, texts);
  holder.hidden = !texts.length;
  return holder;
}

async function fill(holder) {
  const reply = await fetch(location.origin + holder.dataset.part).catch(() => null);
  if (reply?.ok) holder.innerHTML = await reply.text(); // the server's own template has escaped it
  else holder.textContent = "This could not be worked out.";
}

async function upload(files) {
  const body = new FormData();
  for (const file of files) body.append("file", file);
  announce(["Uploading…"]).scrollIntoView({ block: "nearest" });
  try {
    const { ids, counts, warnings } = await ask("/api/documents", { method: "POST", body });
    const outcome = Object.entries(counts).filter(([, count]) => count).map(([word, count]) => `${count} ${word}`);
    const open = Object.assign(document.createElement("a"), { href: `/annotation/${ids[0]}/document`, textContent: "Open the first" });
    announce([outcome.join(", "), ...warnings]).append(open);
  } catch (error) {
    announce(["Nothing was stored.", error.message, "A folder must be zipped."].slice(0, [...files].some((file) => !file.size) ? 3 : 2));
  }
}

addEventListener("DOMContentLoaded", () => {
  for (const holder of document.querySelectorAll("[data-part]")) {
    const details = holder.closest("details");
    if (details) details.addEventListener("toggle", () => fill(holder), { once: true });
    else fill(holder);
  }
  announce(JSON.parse(sessionStorage.getItem("said") ?? "[]"));
  sessionStorage.removeItem("said");
  if (innerWidth <= 860) document.getElementById("facets")?.removeAttribute("open");
  if (!("canWrite" in document.body.dataset)) return;
  addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    upload(event.dataTransfer.files);
  });
  document.getElementById("files")?.addEventListener("change", (event) => upload(event.target.files));
});
