const kind = (color: string): string => `<particle-emitter shape="rectangle" density="16.7" limit="1500"
    lifetime="infinite" speed="0" size="4" color="${color}"></particle-emitter>`;

export const cells = `<particle-system prewarm="4s">
  ${['#ff3d6e', '#ffb400', '#12c48b', '#1e9bff'].map(kind).join('\n  ')}
  <force-field type="mutual" reach="50" spacing="15"
    matrix="1 0.4 -0.4 -0.3; -0.1 0.8 0.5 -0.4; -0.4 -0.2 0.7 0.5; 0.5 -0.4 -0.3 0.3"></force-field>
  <force-field type="drag" strength="10"></force-field>
  <particle-boundary mode="wrap"></particle-boundary>
  <particle-pointer mode="repel" radius="80" strength="4000"></particle-pointer>
  <particle-layer scale="4" opacity="0.08"></particle-layer>
  <particle-layer shape="disc"></particle-layer>
</particle-system>`;
