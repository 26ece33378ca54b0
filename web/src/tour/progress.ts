// How far the reader has got, for another script on the same page: that of the SCORM package.

export interface Score {
  solved: number;
  total: number;
}

export const percentOf = ({ solved, total }: Score) => Math.round((100 * solved) / total);

export interface Progress {
  fragment: string;
  score: Score;
}

const eventName = "andersonlab:progress";

/** Progress is read only if somebody listens, since this runs in each frame of a drag. */
export function announceProgress(read: () => Progress): void {
  document.dispatchEvent(new CustomEvent(eventName, { detail: read }));
}

export function onProgress(listener: (progress: Progress) => void): void {
  document.addEventListener(eventName, (event) => listener((event as CustomEvent<() => Progress>).detail()));
}
