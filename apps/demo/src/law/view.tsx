export function LawView() {
  return null;
}
