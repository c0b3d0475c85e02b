export const constellation = `<particle-system>
  <particle-emitter shape="rectangle" density="4" lifetime="infinite" speed="8..28"
    size="3..6" color="#2f9dff..#9a66ff"></particle-emitter>
  <particle-boundary></particle-boundary>
  <particle-links pointer-distance="180"></particle-links>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`;
