import { type TemplateResult, nothing } from 'lit';
import { flag, text } from '../../core/attributes.js';
import { titleBar } from '../../layout/title-bar/title-bar.js';
import { type LayerHost, applicationHosts, applications } from '../layer/layer-host.js';
import { Layer } from '../layer/layer.js';
import { dialogStyles } from './dialog.styles.js';
import { Moving } from './moving.js';

/**
 * A modal dialog, which the user can move by its title bar.
 *
 * @tag aqua-dialog
 * @csspart title-bar - The title bar.
 * @csspart title - The title.
 * @cssproperty --aqua-dialog-width - The width. Without it, the content's, up to 560 px.
 */
export class AquaDialog<Result = string> extends Layer<Result> {
  static override styles = dialogStyles;

  /** Takes away the title bar, so that it cannot be moved. */
  @flag() fixed!: boolean;
  /** On a desktop, blocks this application alone. Inside an `aqua-app`, that one. */
  @text() app!: string;

  constructor() {
    super();
    new Moving(this);
  }

  protected override findHost(): LayerHost | undefined {
    const app = this.app || applications.nearest(this)?.name;
    return app ? applicationHosts.nearest(this)?.(app) : undefined;
  }

  protected override get slides(): boolean {
    return false;
  }

  protected get titleBar(): unknown {
    return this.fixed || this.slides ? nothing : titleBar(this, { label: this.label });
  }

  protected override render(): TemplateResult {
    return this.renderLayer(this.titleBar);
  }
}
