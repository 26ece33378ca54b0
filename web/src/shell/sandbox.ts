// What a host's sandbox keeps from this page. No browser says so outright.
import { hasHost } from "./host.ts";

/** A file's origin is "null" too, with no sandbox to blame. */
export const hasSandboxedOrigin = () => hasHost && window.origin === "null" && location.protocol !== "file:";

/** Every sandbox forbids setting the domain, and Chromium names it as the reason. The value is never valid. */
function refusesDomain(): boolean {
  try {
    document.domain = "";
  } catch (error) {
    return String(error).includes("sandbox");
  }
  return false;
}

/** A blocked download fails in silence. Only a host of the same origin lets us read what its sandbox allows. */
export function mayBlockDownloads(): boolean {
  const sandbox = window.frameElement?.getAttribute("sandbox");
  if (typeof sandbox === "string") return !sandbox.includes("allow-downloads");
  return hasSandboxedOrigin() || refusesDomain();
}
