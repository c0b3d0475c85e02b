// Play fifty small systems on WebGPU.
import { manySystems } from '../page/systems.js';

export default () => manySystems('webgpu');
