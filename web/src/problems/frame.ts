/** Runs `action` once a frame at most, with the latest of the values given meanwhile. */
export function oncePerFrame<T>(action: (value: T) => void): (value: T) => void {
  let latest: T;
  let isQueued = false;
  return (value) => {
    latest = value;
    if (isQueued) return;
    isQueued = true;
    requestAnimationFrame(() => {
      isQueued = false;
      action(latest);
    });
  };
}
