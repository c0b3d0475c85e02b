/** `$r` is how far out a star is. Two arms wind by 430° from the core to the rim. */
export const galaxy = `<particle-system>
  <particle-emitter burst="4500" shape="orbit" lifetime="infinite" incline="52" orientation="-22" angular-speed="-9"
    radius="= min(width, height) * (0.02 + 0.62 * $r) * random(0.92, 1.08)"
    phase="= mod(id, 2) * 180 + $r * 430 + 110 * pow(random(), 2) * random(-1, 1)"
    size="= max(1.3, min(width, height) * 0.0055) * (1 + 1.3 * pow(random(), 6))"
    color="#3d7bff | #7d5cff | #38b0ff | #f055c0"
    opacity="= (1.25 - $r) * (0.75 + 0.25 * sin(age * 3 + id))">
    <particle-layer scale="11" opacity="0.05"></particle-layer>
    <particle-layer></particle-layer>
    <particle-layer blend="add" opacity="0.3"></particle-layer>
  </particle-emitter>
  <particle-emitter burst="160" shape="orbit" lifetime="infinite" incline="52" orientation="-22"
    angular-speed="-20" radius="= min(width, height) * 0.13 * pow(random(), 2)" size="4..12%"
    color="#ffb04d" opacity="0.08">
    <particle-layer></particle-layer>
    <particle-layer blend="add" scale="0.6" opacity="0.4"></particle-layer>
  </particle-emitter>
</particle-system>`;
