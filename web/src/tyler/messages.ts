// Tells the reader what the page did unasked, and makes sure that an error is seen.
import { create, find } from "../shell/dom.ts";

export function remark(text: string): void {
  find("#remarks").append(create("p", {}, text));
}

export function clearRemarks(): void {
  find("#remarks").replaceChildren();
}

/** A file can be dropped or pasted anywhere, far from the error's place. */
export function revealError(): void {
  find("#error").scrollIntoView({ block: "nearest" });
}
