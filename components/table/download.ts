/** Offers `text` to the reader as a file. */
export function download(filename: string, type: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = filename;
  link.click();
  // Some browsers read the file only after their save dialogue closes.
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
