/** Copies a field's text, and says how that went. */
export async function copyField(field: HTMLTextAreaElement): Promise<string> {
  field.select();
  // The clipboard needs HTTPS and permission. The old command often works without.
  const copied = await navigator.clipboard?.writeText(field.value).then(
    () => true,
    () => false,
  );
  return copied || document.execCommand("copy") ? "Copied." : "Selected: copy it with the keyboard.";
}
