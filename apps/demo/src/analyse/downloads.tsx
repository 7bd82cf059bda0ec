import { messageOf } from '@paretian/core';
import { useState } from 'preact/hooks';
import { download } from '../shared/download.js';
import { SCRIPT_NAME } from './script.js';
import { failure, findings, prepare } from './session.js';
import { wanted } from './wanted.js';

const DOWNLOADS = [
  { kind: 'html', text: 'HTML report', name: (stem: string) => `${stem}-report.html` },
  { kind: 'json', text: 'JSON', name: (stem: string) => `${stem}-analysis.json` },
  { kind: 'script', text: 'TypeScript', name: () => SCRIPT_NAME },
] as const;

export function Downloads() {
  const [fault, setFault] = useState<string>();
  async function save({ kind, name }: (typeof DOWNLOADS)[number]) {
    const request = failure.value ? findings.value?.request : wanted.value;
    if (!request) return;
    setFault(undefined);
    try {
      const blob = await prepare(kind, request);
      if (blob) download(name(request.file.name.replace(/\.\w+(\.gz)?$/, '')), blob, blob.type);
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <div class="row downloads" role="group" aria-label="Download">
      <span class="note">Download</span>
      {DOWNLOADS.map((each) => (
        <button type="button" key={each.kind} onClick={() => void save(each)}>
          {each.text}
        </button>
      ))}
      {fault !== undefined && (
        <p class="error" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
