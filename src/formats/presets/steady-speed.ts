/** A force that brings a particle that was pushed back to its speed, `pace`, and leaves its heading alone. */
export function steadySpeed(pace: string): string {
  const gain = `((${pace}) / max(speed, 0.01) - 1) * 0.8`;
  return `<force-field type="expression"
    ax="= vx * ${gain}"
    ay="= vy * ${gain}"></force-field>`;
}
