/** The system that a `<particle-effect>` draws in, or null until it has drawn. */
export function fragmentsOf(effect) {
  const connection = effect.shadowRoot.getElementById('fragments')?.connection;
  if (!connection) return null;
  return { count: connection.host?.simulation.count, snapshot: () => connection.call((host) => host.snapshot()) };
}
