// All that a host needs in order to drive an embed and to read it. It uses nothing else of the site's.
const figure = document.querySelector<HTMLIFrameElement>("#driven");
const verdict = document.querySelector("#verdict");

/** A button's settings, until the figure answers. A lazy frame that has not loaded would miss them. */
let unanswered: object | undefined;
let ready = false;

function send(settings: object): void {
  figure?.contentWindow?.postMessage({ type: "andersonlab:set", settings }, "*");
}

for (const button of document.querySelectorAll<HTMLElement>("[data-settings]")) {
  button.addEventListener("click", () => {
    const settings = JSON.parse(button.dataset.settings ?? "{}");
    if (ready) send(settings);
    else unanswered = settings;
    figure?.scrollIntoView({ block: "nearest" });
  });
}

addEventListener("message", ({ source, data }) => {
  if (source !== figure?.contentWindow || data?.type !== "andersonlab:change" || !verdict) return;
  ready = true;
  if (unanswered) send(unanswered);
  unanswered = undefined;
  const { norm, radius = norm, bound } = data.values;
  const promise =
    bound === null ? "there is no bound on acceleration’s" : `acceleration’s is at most ${bound.toFixed(3)}`;
  verdict.textContent = `Here the plain iteration’s rate is ${radius.toFixed(3)}, and ${promise}.`;
});

export {};
