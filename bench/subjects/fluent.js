import '@fluentui/web-components/button.js';
import '@fluentui/web-components/checkbox.js';
import '@fluentui/web-components/text-input.js';
import { setTheme } from '@fluentui/web-components/theme/set-theme.js';
import { webLightTheme } from '@fluentui/tokens';

setTheme(webLightTheme);

export const row = (n) =>
  `<fluent-button>Button ${n}</fluent-button><label><fluent-checkbox></fluent-checkbox>Option ${n}</label>` +
  `<fluent-text-input aria-label="Name" value="Text ${n}"></fluent-text-input>`;
