/** Shows the browser's file picker. It has no filter, since formats are told by their content. */
export function pickFiles(onPicked: (files: File[]) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.addEventListener('change', () => onPicked([...(input.files ?? [])]));
  input.click();
}

/** Hands the user a text as a download. The browser makes the name safe. */
export function saveText(name: string, text: string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
