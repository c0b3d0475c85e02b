// Play fifty small systems on WebGL2.
import { manySystems } from '../page/systems.js';

export default () => manySystems('webgl');
