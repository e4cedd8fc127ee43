// Prints what VS Code's language services offer, given the package's editor data.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const html = require('vscode-html-languageservice');
const css = require('vscode-css-languageservice');

const htmlService = html.getLanguageService({
  customDataProviders: [html.newHTMLDataProvider('aqua', require('aqua-elements/html-data.json'))],
});
const cssService = css.getCSSLanguageService({
  customDataProviders: [css.newCSSDataProvider(require('aqua-elements/css-data.json'))],
});

function offers(service, parse, text) {
  const document = html.TextDocument.create('untitled:page', '', 1, text);
  const { items } = service.doComplete(document, document.positionAt(text.length), service[parse](document));
  return items.map(({ label }) => label);
}

const [language, text] = process.argv.slice(2);
const found =
  language === 'css' ? offers(cssService, 'parseStylesheet', text) : offers(htmlService, 'parseHTMLDocument', text);
console.log(found.join('\n'));
