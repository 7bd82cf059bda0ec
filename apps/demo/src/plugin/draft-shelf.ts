/** The code that one tab wrote over one starter. */
export interface Draft {
  readonly id: string;
  readonly starter: string;
  readonly text: string;
  /** In milliseconds since 1970. The first release did not note it. */
  readonly savedAt?: number;
}

type Store = Pick<Storage, 'getItem' | 'setItem'>;

export const SHELF_KEY = 'paretian.drafts';
export const KEPT_PER_STARTER = 20;
const SCHEMA_VERSION = 1;

function isDraft(value: unknown): value is Draft {
  const { id, starter, text } = Object(value) as Partial<Draft>;
  return [id, starter, text].every((field) => typeof field === 'string');
}

/** @throws If what is stored is damaged or of a later version, so that it is not written over. */
function readShelf(store: Store): Draft[] {
  const json = store.getItem(SHELF_KEY);
  if (json === null) return [];
  const { schemaVersion, drafts } = JSON.parse(json) as Record<string, unknown>;
  if (schemaVersion === SCHEMA_VERSION && Array.isArray(drafts)) return drafts.filter(isDraft);
  throw new Error('The stored drafts cannot be read.');
}

/** A starter's drafts, the latest first. The first release kept one, as bare text. */
export function draftsIn(store: Store, starter: string): Draft[] {
  const text = store.getItem(`paretian.draft.${starter}`);
  return [
    ...readShelf(store).filter((draft) => draft.starter === starter),
    ...(text === null ? [] : [{ id: 'first-release', starter, text }]),
  ];
}

/** Reads before it writes, so that what another tab has saved meanwhile stays. */
export function shelve(store: Store, draft: Draft): void {
  const all = readShelf(store);
  const others = all.filter(({ starter }) => starter !== draft.starter);
  const earlier = all.filter(({ starter, id }) => starter === draft.starter && id !== draft.id);
  const drafts = [draft, ...earlier.slice(0, KEPT_PER_STARTER - 1), ...others];
  store.setItem(SHELF_KEY, JSON.stringify({ schemaVersion: SCHEMA_VERSION, drafts }));
}
