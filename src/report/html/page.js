/* eslint-env browser */
"use strict";

// Without this script, the page shows all steps of a run one below the other.
function activateStepper(stepper) {
  const steps = [...stepper.querySelectorAll(".step")];
  const code = stepper.querySelector(".listing");
  const lines = code.querySelectorAll(".line");
  const slider = stepper.querySelector("input");
  const back = stepper.querySelector(".back");
  const next = stepper.querySelector(".next");
  const last = steps.length - 1;
  let current = 0;

  function mark(line) {
    lines.forEach((other) => other.classList.toggle("current", other === line));
    const top = line.offsetTop - code.scrollTop;
    if (top < 0 || top + line.offsetHeight > code.clientHeight) {
      code.scrollTop = line.offsetTop - code.clientHeight / 2;
    }
  }

  function show(index) {
    current = Math.max(0, Math.min(index, last));
    steps.forEach((step, i) => (step.hidden = i !== current));
    mark(lines[steps[current].dataset.row]);
    stepper.classList.toggle("failed", current === last);
    slider.value = current;
    // A button that is really disabled would lose the keyboard's focus.
    back.setAttribute("aria-disabled", current === 0);
    next.setAttribute("aria-disabled", current === last);
    stepper.querySelector(".position").textContent = `${current + 1} of ${steps.length}`;
  }

  back.addEventListener("click", () => show(current - 1));
  next.addEventListener("click", () => show(current + 1));
  slider.addEventListener("input", () => show(Number(slider.value)));
  stepper.querySelector(".controls").addEventListener("keydown", (event) => {
    const targets = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: last };
    if (event.key in targets && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      show(targets[event.key]);
    }
  });
  show(0);
}

function activateFilter(form) {
  const { verdict, owner, count } = form.elements;
  const items = [...document.querySelectorAll("[data-verdict]")];
  const methods = [...document.querySelectorAll(".method")];
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const wanted = owner.value.trim().toLowerCase();
    for (const item of items) {
      const fits = ["", item.dataset.verdict].includes(verdict.value);
      item.hidden = !fits || !item.dataset.class.toLowerCase().includes(wanted);
    }
    for (const group of document.querySelectorAll(".class")) {
      group.hidden = !group.querySelector(".method:not([hidden])");
    }
    const shown = methods.filter((method) => !method.hidden).length;
    count.value = `${shown} of ${methods.length} methods`;
  });
}

// A link from the source may lead to a method inside a class that is folded up.
function unfoldTarget() {
  const target = document.querySelector(":target");
  const group = target && target.closest(".class");
  if (group && !group.open) {
    group.open = true;
    target.scrollIntoView();
  }
}

const root = document.documentElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
root.classList.add("scripted");
document.querySelectorAll(".stepper").forEach(activateStepper);
document.querySelectorAll("#filter").forEach(activateFilter);
addEventListener("hashchange", unfoldTarget);
document.getElementById("theme").addEventListener("click", () => {
  const isDark = root.dataset.theme ? root.dataset.theme === "dark" : prefersDark.matches;
  root.dataset.theme = isDark ? "light" : "dark";
});
