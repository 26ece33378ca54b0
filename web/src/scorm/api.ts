// The object that a course's player offers under SCORM 1.2.

/** A call that can fail answers "true" or "false". Some players answer with a boolean. */
type Success = string | boolean;

export interface Api {
  LMSInitialize(empty: ""): Success;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): Success;
  LMSCommit(empty: ""): Success;
  LMSFinish(empty: ""): Success;
}

export const succeeded = (answer: Success) => String(answer) === "true";

function apiAbove(start: Window | null | undefined): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const api = Reflect.get(frame, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // A frame of another origin hides its variables, but not its parent.
    }
  }
}

/** Looks up the parents, and then up from whatever opened this window. */
export const findApi = () => apiAbove(window) ?? apiAbove(window.top?.opener);
