// What the pages cannot say in HTML alone. Only the import and the search in pickers depend on it.
"use strict";

Object.assign(htmx.config, {
  allowEval: false,
  allowScriptTags: false,
  includeIndicatorStyles: false,
  // Protected descriptions must not stay behind in the browser's storage.
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
  responseHandling: [{ code: "...", swap: true }],
});

const alerts = document.getElementById("alerts");

function showOffline() {
  const problem = Object.assign(document.createElement("p"), { className: "problem", textContent: document.body.dataset.offline });
  alerts.replaceChildren(problem);
}

function toggleBranch(twisty) {
  const children = twisty.closest("li").querySelector("ul");
  children.hidden = !children.hidden;
  twisty.setAttribute("aria-expanded", !children.hidden);
  if (!children.hidden && !children.firstElementChild) {
    htmx.trigger(twisty, "unfold");
  }
}

function addRow(button) {
  const row = button.previousElementSibling.cloneNode(true);
  const controls = row.querySelectorAll("[name]");
  for (const control of controls) {
    control.removeAttribute("id");
    control.value = "";
  }
  button.before(row);
  controls[0].focus();
}

// The unit in view is shown after the "more" button if it lies beyond the first page. Once its page arrives, it moves there.
function placeOpenedNode(list) {
  const last = list.lastElementChild;
  const twin = list.querySelector(`:scope > [data-unit="${last.dataset.unit}"]`);
  if (twin && twin !== last) {
    twin.replaceWith(last);
  }
}

function markUnitInView() {
  for (const link of document.querySelectorAll(".tree a")) {
    if (link.pathname === location.pathname) {
      link.setAttribute("aria-current", "page");
    } else {
      link.removeAttribute("aria-current");
    }
  }
}

document.addEventListener("click", ({ target }) => {
  if (target.matches(".twisty")) {
    toggleBranch(target);
  } else if (target.matches("[data-add-row]")) {
    addRow(target);
  } else if (target.matches(".further")) {
    const list = target.closest("ul");
    const place = [...list.children].indexOf(target.parentElement);
    list.addEventListener("htmx:afterSettle", () => {
      placeOpenedNode(list);
      list.children[place]?.querySelector("a")?.focus();
    }, { once: true });
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches(".picker [type=search]")) {
    event.preventDefault();
  }
});

document.addEventListener("htmx:afterSettle", ({ target }) => {
  if (target.id === "unit") {
    alerts.replaceChildren();
    markUnitInView();
    document.getElementById("title").focus({ preventScroll: true });
  }
});

document.addEventListener("htmx:sendError", showOffline);

// A required field cannot take the focus while its panel is folded.
document.addEventListener("invalid", ({ target }) => target.closest("details")?.setAttribute("open", ""), true);

document.querySelector(".problem[tabindex]")?.focus();

const tree = document.querySelector(".tree");
const inView = tree?.querySelector("[aria-current]");
if (inView) {
  tree.scrollTop = inView.offsetTop - tree.clientHeight / 2;
}

const importForm = document.getElementById("import");
if (importForm) {
  const file = document.getElementById("file");
  const job = document.getElementById("job");
  const upload = document.getElementById("upload");

  // What is confirmed must be what was tried.
  importForm.addEventListener("change", () => job.replaceChildren());
  file.addEventListener("change", () => file.files.length && importForm.requestSubmit());

  file.parentElement.addEventListener("dragover", (event) => event.preventDefault());
  file.parentElement.addEventListener("drop", (event) => {
    event.preventDefault();
    file.files = event.dataTransfer.files;
    file.dispatchEvent(new Event("change", { bubbles: true }));
  });

  let request;
  importForm.addEventListener("submit", (event) => {
    event.preventDefault();
    const options = new URLSearchParams(new FormData(importForm, event.submitter));
    options.set("fileName", file.files[0].name);
    request?.abort();
    job.replaceChildren();
    upload.hidden = false;

    request = new XMLHttpRequest();
    request.open("POST", `${importForm.action}?${options}`);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.setRequestHeader("HX-Request", "true");
    request.setRequestHeader("X-Guard", importForm.dataset.guard);
    request.upload.onprogress = ({ loaded, total }) => Object.assign(upload, { max: total, value: loaded });
    request.onloadend = () => (upload.hidden = true);
    request.onerror = showOffline;
    request.onload = () => {
      if (request.status === 401) {
        location.reload();
      } else if (request.getResponseHeader("Content-Type")?.startsWith("text/html")) {
        htmx.swap(job, request.responseText, { swapStyle: "innerHTML" });
        const address = job.firstElementChild.dataset.address;
        if (address && options.has("confirmed")) {
          location.assign(address);
        }
      } else {
        job.textContent = request.responseText;
      }
    };
    request.send(file.files[0]);
  });
}
