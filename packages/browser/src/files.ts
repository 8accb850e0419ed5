function pick(how: 'multiple' | 'webkitdirectory', onPicked: (files: File[]) => void): void {
  const input = document.createElement('input');
  input.type = 'file';
  input[how] = true;
  input.addEventListener('change', () => onPicked([...(input.files ?? [])]));
  input.click();
}

/** Shows the browser's file picker. It has no filter, since formats are told by their content. */
export function pickFiles(onPicked: (files: File[]) => void): void {
  pick('multiple', onPicked);
}

/** Shows the browser's folder picker, which gives every file under the folder. */
export function pickFolder(onPicked: (files: File[]) => void): void {
  pick('webkitdirectory', onPicked);
}

/** Hands the user a text as a download. The browser makes the name safe. */
export function saveText(name: string, text: string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
