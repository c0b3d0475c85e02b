export const JETS = [
  { name: 'rose', x: '25%', colors: ['#ff3d6e', '#ff6a3d'] },
  { name: 'mint', x: '50%', colors: ['#2bea8a', '#7bea2b'] },
  { name: 'sky', x: '75%', colors: ['#3d8bff', '#6a5cff'] },
];
