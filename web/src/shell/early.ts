// Inlined in each page's head, so that the first paint already has the right theme and chrome.
const root = document.documentElement;
const settings = new URLSearchParams(location.hash.slice(1));

root.dataset.theme = settings.get("theme") ?? "auto";
root.toggleAttribute("data-embed", settings.get("embed") === "1");
root.toggleAttribute("data-present", settings.get("present") === "1");
root.toggleAttribute("data-fitted", root.matches("[data-embed], [data-present]"));
root.toggleAttribute("data-scripted", true);

// The poster shows the default example, which would be wrong for any other settings.
const keepsPoster = ["embed", "theme", "painter", "controls", "page", "present", "group"];
root.toggleAttribute(
  "data-custom",
  [...settings].some(([key, value]) => value !== "" && !keepsPoster.includes(key)),
);

// A link must not load the site into an embed's frame, or add to its host's history.
addEventListener(
  "click",
  ({ target }) => {
    if (root.hasAttribute("data-embed") && target instanceof Element)
      target.closest("a")?.setAttribute("target", "_blank");
  },
  { capture: true },
);

/** The page's own script cannot report that it failed to arrive. */
Reflect.set(window, "scriptFailed", (script: HTMLScriptElement) => {
  const message = "The page’s script could not be downloaded.";
  const retry = Object.assign(document.createElement("button"), { textContent: "Try again" });
  const reload = () => location.reload();
  retry.onclick = () => fetch(script.src, { cache: "reload", mode: "no-cors" }).then(reload, reload);
  document.getElementById("error")?.append(`${message} `, retry);
  parent.postMessage({ type: "andersonlab:error", message }, "*");
});
