// Run `npm run build` first. The git install takes the last commit, not the working tree.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { clickOn, codeBlock, open, press, serve } from '../package/support.mjs';
import { addDocsExamples } from './docs-examples.mjs';
import { complaints, drive, eventually, printed, start } from './drive.mjs';
import { addPackage, folder, installDependencies, pack, run } from './workshop.mjs';

const [tarball] = await Promise.all([pack(), installDependencies()]);
await addPackage(tarball);
addDocsExamples();

async function installAndRunReadme(name, source) {
  const project = join(folder, name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await run(`npm install "${source}"`, name);
  await run(`node -e "import('aqua-elements')"`, name);

  const example = (await codeBlock('README.md', 'html')).replace('"dist/', '"node_modules/aqua-elements/dist/');
  writeFileSync(join(project, 'index.html'), example);
  const page = await open(pathToFileURL(join(project, 'index.html')).href);
  await clickOn(page, 'menuitem', 'File');
  await clickOn(page, 'menuitem', 'Save…');
  await clickOn(page, 'button', 'Save');
  await page.waitForSelector('aqua-window[label=save]');
  assert.deepEqual(page.messages, []);
  await page.close();
}

async function build(app) {
  const { stderr } = await run(`node build.mjs ${app}`);
  assert.equal(stderr, '');
  return serve(join(folder, 'apps', app, 'dist'));
}

describe('outside the checkout', { concurrency: 2 }, () => {
  test('installed from a git URL, it runs the README’s example', () =>
    installAndRunReadme('from-git', `git+${pathToFileURL(process.cwd())}#HEAD`));

  test('react19: the application type-checks and works with the tags, and hydrates without a warning', async () => {
    await run('tsc', 'apps/react19');
    const url = await build('react19');
    await drive(await start(url));
    // React sets no properties or listeners on a custom element that it hydrates, so the next test drives that case.
    const page = await start(`${url}/rendered.html`);
    assert.deepEqual(complaints(page), []);
    await page.close();
  });

  test('react19: the application works with the components, rendered on a server', async () => {
    const filter = (path) => !/(node_modules|dist|package\.json)$/.test(path);
    cpSync(join(folder, 'apps/react18'), join(folder, 'apps/components'), { recursive: true, filter });
    await drive(await start(`${await build('components')}/rendered.html`));
  });

  for (const [app, check] of Object.entries({
    react18: 'tsc',
    vue: 'vue-tsc',
    svelte: 'svelte-check --fail-on-warnings --tsconfig tsconfig.json',
  })) {
    test(`${app}: the application type-checks and works, rendered in the browser or on a server`, async () => {
      await run(check, `apps/${app}`);
      const url = await build(app);
      await drive(await start(url));
      await drive(await start(`${url}/rendered.html`));
    });
  }

  test('angular: the application type-checks and works, with both kinds of form, rendered in the browser or on a server', async () => {
    await run('ng build', 'apps/angular');
    const url = await serve(join(folder, 'apps/angular/dist'));
    await drive(await start(`${url}/index.csr.html`));
    await drive(await start(url));

    const page = await start(url);
    await eventually(
      () => page.messages.some((message) => /hydrated 1 .* 0 component\(s\) were skipped/.test(message)),
      true,
    );
    const values = () => printed(page, 'pre');
    await eventually(values, { age: null, basket: ['Plum'], picture: 'blank.svg' });
    await page.waitForSelector('#terms.ng-invalid.ng-untouched');
    await page.click('#terms');
    await page.waitForSelector('#terms.ng-valid.ng-dirty');
    await press(page, 'Tab', '4', '2', 'Tab', 'Shift+ArrowUp', 'Tab', 'Delete');
    await page.waitForSelector('#terms.ng-touched');
    await eventually(values, { age: 42, basket: ['Cherry', 'Plum'], picture: null });
    await clickOn(page, 'button', 'Freeze');
    await page.waitForSelector('#age:disabled');
    assert.deepEqual(complaints(page), []);
    await page.close();
  });

  test('react: every example hydrates without a warning, as tags and as components', async () => {
    const examples = readdirSync('demo/examples').map((file) => [file, readFileSync(`demo/examples/${file}`, 'utf8')]);
    await run('esbuild hydration.js --bundle --format=esm --outfile=dist/hydration.js', 'apps/react19');
    const script = readFileSync(join(folder, 'apps/react19/dist/hydration.js'));
    const page = await open(
      await serve('demo', { pages: { '/index.html': '<!doctype html>', '/hydration.js': script } }),
    );
    const hydrate = (...all) =>
      page.evaluate(async (...rest) => (await import('/hydration.js')).hydrate(...rest), ...all);
    for (const [file, markup] of examples) {
      for (const form of ['tags', 'components']) await hydrate(markup, form);
      assert.deepEqual(complaints(page), [], file);
    }
    // A drawer without its `slot` takes one, which shows that a mismatch would be noticed.
    const unslotted = '<aqua-window label="A"><aqua-drawer label="B"></aqua-drawer></aqua-window>';
    await hydrate(unslotted, 'components');
    assert.deepEqual(complaints(page), []);
    await hydrate(unslotted, 'tags');
    assert.match(complaints(page).join(), /didn't match/);
    await page.close();
  });

  test('the types for Preact and Solid take what is right and refuse what is wrong', async () => {
    for (const app of ['preact', 'solid']) await run('tsc', `apps/${app}`);
  });

  test('the declarations, and the sources of the React and Angular entries, type-check', async () => {
    cpSync('src/frameworks', join(folder, 'apps/declarations'), { recursive: true });
    await run('tsc', 'apps/declarations');
  });

  test('installed from the tarball, it runs the README’s example', () => installAndRunReadme('from-tarball', tarball));

  test('publint and arethetypeswrong find nothing', async () => {
    await run(`publint --strict "${tarball}"`);
    // It makes a TypeScript program for each entry, so one of each kind stands for the rest.
    const entries = '. button button/class settings react angular types/vue';
    await run(`attw "${tarball}" --profile esm-only --no-definitely-typed --entrypoints ${entries}`);
  });

  test('the React and Angular entries import in plain Node', async () => {
    // As for @angular/forms itself, unlinked Angular code needs the compiler.
    const imports = ['aqua-elements/react', '@angular/compiler', 'aqua-elements/angular'];
    await run(`node --input-type=module -e "${imports.map((name) => `await import('${name}')`).join(';')}"`);
  });

  test('a bundle has only the elements whose React components it uses', () => {
    const check = `echo "export { AquaButton } from 'aqua-elements/react'" | esbuild --bundle --external:react`;
    return run(check).then(({ stdout }) =>
      assert.deepEqual(stdout.match(/define\("aqua-.*?"/g), ['define("aqua-button"']),
    );
  });

  test('editors complete tags, attributes, values and custom properties', async () => {
    for (const [language, text, offer] of [
      ['html', '<aqua-', 'aqua-popup-button'],
      ['html', '<aqua-tabs ', 'edge-to-edge'],
      ['html', '<aqua-tabs side="', 'bottom'],
      ['html', '<body data-aqua-theme="', 'platinum'],
      ['css', 'a { --aqua-', '--aqua-material'],
    ]) {
      const { stdout } = await run(`node editors.mjs ${language} '${text}'`);
      assert.ok(stdout.split('\n').includes(offer), `${text} offers ${offer}`);
    }
  });
});
