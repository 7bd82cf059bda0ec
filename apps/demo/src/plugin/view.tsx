export function PluginView() {
  return null;
}
