import { useEffect, useState } from 'preact/hooks';

const MANUAL = '../';

/** The documentation site keeps the demo at demo/, but so might any other site. */
async function isInsideManual(): Promise<boolean> {
  if (!/\/demo\/(index\.html)?$/.test(location.pathname)) return false;
  const response = await fetch(MANUAL);
  return response.ok && /<title>[^<]*Paretian/.test(await response.text());
}

export function ManualLink() {
  const [exists, setExists] = useState(false);
  useEffect(() => {
    isInsideManual().then(setExists, () => undefined);
  }, []);
  return exists ? <a href={MANUAL}>Manual</a> : null;
}
