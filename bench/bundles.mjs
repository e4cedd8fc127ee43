import { createRequire } from 'node:module';
import { sizeOfBundle } from '../scripts/sizes.mjs';

const imports = (path, names) =>
  names
    .split(' ')
    .map((name) => `import '${path(name)}';`)
    .join('');
const version = (name) => createRequire(import.meta.url)('./package.json').dependencies[name];

/** Each peer's button, checkbox, text field, pop-up, tabs, dialog and menu, with its default theme. */
const bundles = {
  [`Fluent ${version('@fluentui/web-components')}`]:
    imports(
      (name) => `@fluentui/web-components/${name}.js`,
      'button checkbox text-input dropdown listbox option tablist tab dialog dialog-body menu menu-list menu-item',
    ) +
    "import { setTheme } from '@fluentui/web-components/theme/set-theme.js';" +
    "import { webLightTheme } from '@fluentui/tokens'; setTheme(webLightTheme);",
  [`Material Web ${version('@material/web')}`]: imports(
    (name) => `@material/web/${name}.js`,
    'button/filled-button checkbox/checkbox textfield/outlined-text-field select/outlined-select select/select-option ' +
      'tabs/tabs tabs/primary-tab dialog/dialog menu/menu menu/menu-item',
  ),
  [`Shoelace ${version('@shoelace-style/shoelace')}`]:
    imports(
      (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`,
      'button checkbox input select option tab-group tab tab-panel dialog menu menu-item',
    ) + "import '@shoelace-style/shoelace/dist/themes/light.css';",
  [`Web Awesome ${version('@awesome.me/webawesome')}`]:
    imports(
      (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
      'button checkbox input select option tab-group tab tab-panel dialog dropdown dropdown-item',
    ) + "import '@awesome.me/webawesome/dist/styles/themes/default.css';",
};

export const peerSizes = () => Object.entries(bundles).map(([name, source]) => [name, sizeOfBundle(source, 'bench')]);
