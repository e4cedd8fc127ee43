import type { CSSResultGroup, TemplateResult } from 'lit';
import { type LayerHost, sheetHostOf } from '../layer/layer-host.js';
import { Layer } from '../layer/layer.js';
import { layerStyles } from '../layer/layer.styles.js';

/**
 * A dialog that slides from under its window's title bar and blocks that window alone. Outside a window it hangs from
 * the top of the viewport and blocks the page.
 *
 * @tag aqua-sheet
 * @cssproperty --aqua-dialog-width - The width. Without it, the content's, up to 560 px.
 */
export class AquaSheet extends Layer {
  static override styles: CSSResultGroup = layerStyles;

  protected override findHost(): LayerHost {
    return sheetHostOf(this);
  }

  protected override get slides(): boolean {
    return true;
  }

  protected override render(): TemplateResult {
    return this.renderLayer();
  }
}
