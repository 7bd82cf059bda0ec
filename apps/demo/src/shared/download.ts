/** Some browsers read the address only once the user has chosen a folder. */
const KEEP_MS = 60_000;

/** Hands the user a file that was made in the page. */
export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, KEEP_MS);
}
