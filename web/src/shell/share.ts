// The Share and Embed dialog, web/partials/share.html.

import { isLocal, isOffline, pageName, pageUrl, withSettings } from "./address.ts";
import { copyField } from "./clipboard.ts";
import { create, find, findAll, setText } from "./dom.ts";
import { download, toPng } from "./download.ts";
import { type Choices, listHosts, listParts, readChoices } from "./embed-form.ts";
import { clearPreview, previewFrame, previewPicture } from "./embed-preview.ts";
import { type Figure, svgOf } from "./figure.ts";
import { fileName } from "./filename.ts";
import { messageOf } from "./notices.ts";
import type { Changes } from "./settings.ts";
import { linkAt } from "./site-address.ts";

const showStatus = (text: string) => setText(find("#share-status"), text);

/** What a link will not do. `address` is where the site will be, if not here. */
function showCaveats(figure: Figure, address = ""): void {
  const reach = `This address works on this computer only. Put the ${isOffline() ? "file" : "site"} on a web server to share it.`;
  setText(find("#share-caveat"), [figure.state().caveat, isLocal() && !address && reach].filter(Boolean).join(" "));
}

function showText(hint: string, text: string): void {
  setText(find("#share-hint"), hint);
  find<HTMLTextAreaElement>("#share-text").value = text;
  showStatus("");
}

/** The pieces of a text, with those between backticks as code. */
const withCode = (text: string) => text.split("`").map((piece, i) => (i % 2 ? create("code", {}, piece) : piece));

/** Offers the host's static picture, if it has one, and returns the name that its file will have. */
function offerPicture(figure: Figure, { host, display }: Choices, fragment: string): string {
  const button = find("#share-picture");
  button.hidden = !host.picture;
  if (!host.picture) return "";
  // The settings do not tell apart two pictures of a reader's own data.
  const identity = figure.state().caveat ? svgOf(figure, display) : fragment;
  const file = fileName(`anderson-${pageName()}`, identity, host.picture);
  setText(button, `Download the ${host.picture.toUpperCase()}`);
  button.onclick = async () => {
    try {
      const svg = svgOf(figure, display);
      if (host.picture === "png") download(file, "image/png", await toPng(svg));
      else download(file, "image/svg+xml", svg);
    } catch (error) {
      showStatus(`The picture could not be saved: ${messageOf(error)}.`);
    }
  };
  return file;
}

function showEmbed(figure: Figure): void {
  const choices = readChoices();
  const { host, address, display, width, height, notes } = choices;
  const forOthers = Object.fromEntries((figure.readersOwn ?? []).map((key) => [key, ""]));
  const settings = (changes: Changes) => withSettings(figure.state().fragment, { ...forOthers, ...changes });
  const link = (fragment: string) => (address ? linkAt(address, fragment) : pageUrl(pageName(), fragment));
  const embedded = settings({ embed: "1", ...display });
  const fullPage = settings({ ...display, embed: "", present: "", controls: "" });
  const picture = { file: offerPicture(figure, choices, fullPage), link: link(fullPage) };

  showCaveats(figure, address);
  showText(host.hint, host.snippet({ url: link(embedded), title: document.title, width, height, picture }));
  find("#embed-advice").replaceChildren(...withCode(host.advice));
  setText(find("#embed-notes"), [...notes, figure.embeddingNote?.(Boolean(host.picture)) ?? ""].join(" ").trim());
  if (host.isStatic) previewPicture(svgOf(figure, display), choices);
  else previewFrame(pageUrl(pageName(), embedded), choices); // the site may not be at its address yet
}

function showLink(figure: Figure): void {
  showCaveats(figure);
  showText("A link with the present settings:", pageUrl(pageName(), figure.state().fragment));
  find("#share-picture").hidden = true;
  find("#share-copy").focus();
}

/** A live preview does its own work, but a picture is of the page's. */
export function refreshPicturePreview(figure: Figure): void {
  if (document.querySelector("#share[open] #embed-preview img")) showEmbed(figure);
}

export function enableSharing(figure: Figure): void {
  const dialog = find<HTMLDialogElement>("#share");
  listHosts();
  find("#embed-options").oninput = () => showEmbed(figure);
  find("#embed-form").onsubmit = (event) => event.preventDefault();
  find("#share-copy").onclick = async () => showStatus(await copyField(find("#share-text")));
  dialog.onclose = () => {
    if (!dialog.open) clearPreview(); // the event comes late, and the dialog may be open again
  };

  for (const button of findAll<HTMLButtonElement>("[data-share]")) {
    button.disabled = false;
    button.onclick = () => {
      const embedding = button.dataset.share === "embed";
      setText(find("#share-title"), embedding ? "Embed" : "Share");
      find("#embed-options").hidden = !embedding;
      dialog.showModal();
      if (!embedding) return showLink(figure);
      listParts(figure.state());
      showEmbed(figure);
    };
  }
}
