/** Some browsers read the file only after their save dialogue closes. */
const KEEP_FILE_MS = 60_000;

interface FileInfo {
  name: string;
  type: string;
}

let saveElsewhere: typeof download | undefined;

/** For a page in a sandbox, where only the host can save a file. */
export function redirectDownloads(save: typeof download): void {
  saveElsewhere = save;
}

/** Lets the reader save `text` as a file. */
export function download(text: string, file: FileInfo): void {
  if (saveElsewhere) return saveElsewhere(text, file);
  downloadBlob(new Blob([text], { type: `${file.type};charset=utf-8` }), file.name);
}

export function downloadBlob(content: Blob, name: string): void {
  const url = URL.createObjectURL(content);
  const link = document.createElement('a');
  link.href = url;
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_FILE_MS);
}
