// Names for downloads, which differ when their settings do.

/** Such as anderson-lemma-3f9a1c.svg for the stem "anderson-lemma". The digest is FNV-1a, folded to six digits. */
export function fileName(stem: string, fragment: string, extension: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < fragment.length; i++) hash = Math.imul(hash ^ fragment.charCodeAt(i), 0x01000193);
  const digest = ((hash >>> 24) ^ (hash & 0xffffff)).toString(16).padStart(6, "0");
  return `${stem}-${digest}.${extension}`;
}
