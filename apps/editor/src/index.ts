// `tickwork/editor`. It is bundled with its libraries, so its types stand apart, in api.d.ts.
import type * as api from './api.d.ts';
import { mount } from './mount.tsx';

/** Fills the page with the level editor. */
export const mountEditor: typeof api.mountEditor = ({ kits }) => void mount(kits);
