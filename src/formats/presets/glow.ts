/** A halo, the particle and a bright core. Only the core adds light, so the rest still shows on a white page. */
export const glow = (look = '', indent = '    '): string =>
  [
    '<particle-layer scale="3.5" opacity="0.1"></particle-layer>',
    `<particle-layer${look}></particle-layer>`,
    `<particle-layer${look} blend="add" scale="0.6" opacity="0.25"></particle-layer>`,
  ].join(`\n${indent}`);

export const SPARK = ' shape="spark" streak="0.06"';

/** With no target, it crosses to the far side of the box. */
export const ACROSS = 'x="12%" target-x="= width * (x < width * 0.55 ? 0.88 : 0.12)" target-y="= y"';
