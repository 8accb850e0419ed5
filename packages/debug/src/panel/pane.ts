import { Pane } from 'tweakpane';
import type { TpPluginBundle } from 'tweakpane';

let sheet: CSSStyleSheet | undefined;

/** Tweakpane's own styles, for a shadow root to adopt. Making a pane fills it. */
export function paneSheet(): CSSStyleSheet {
  return (sheet ??= new CSSStyleSheet());
}

/** Tweakpane would add a style element, which a strict content policy refuses. */
export class StrictPane extends Pane {
  override registerPlugin({ css, ...bundle }: TpPluginBundle): void {
    if (css && paneSheet().cssRules.length === 0) paneSheet().replaceSync(css);
    super.registerPlugin(bundle);
  }
}
