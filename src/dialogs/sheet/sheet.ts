import type { CSSResultGroup, TemplateResult } from 'lit';
import type { LayerHost } from '../layer/layer-host.js';
import { Layer } from '../layer/layer.js';
import { layerStyles } from '../layer/layer.styles.js';
import { SheetShowing } from './sheet-showing.js';
import { sheetStyles } from './sheet.styles.js';

/**
 * A dialog that slides from under its window's title bar and blocks that window alone. Outside a window it hangs from
 * the top of the viewport and blocks the page.
 *
 * @tag aqua-sheet
 * @cssproperty --aqua-dialog-width - The width. Without it, the content's, up to 560 px.
 */
export class AquaSheet extends Layer {
  static override styles: CSSResultGroup = [layerStyles, sheetStyles];

  protected override findHost(): LayerHost {
    return new SheetShowing(this);
  }

  protected override get slides(): boolean {
    return true;
  }

  protected override render(): TemplateResult {
    return this.renderLayer();
  }
}
