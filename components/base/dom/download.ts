/** Some browsers read the file only after their save dialogue closes. */
const KEEP_FILE_MS = 60_000;

/** Lets the reader save `text` as a file. */
export function download(text: string, file: { name: string; type: string }): void {
  const url = URL.createObjectURL(new Blob([text], { type: `${file.type};charset=utf-8` }));
  const link = document.createElement('a');
  link.href = url;
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_FILE_MS);
}
