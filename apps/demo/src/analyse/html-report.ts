// Loaded only for a download, since drawing in a worker brings Plot and a DOM with it.
export { renderHtmlReport } from 'paretian/html';
