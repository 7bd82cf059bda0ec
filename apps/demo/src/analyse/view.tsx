export function AnalyseView() {
  return null;
}
