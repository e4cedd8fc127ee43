// Puts the examples of docs/frameworks.md beside the applications, whose type checks then cover them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { folder } from './workshop.mjs';

const blocks = marked.lexer(readFileSync('docs/frameworks.md', 'utf8')).filter(({ type }) => type === 'code');
const block = (language, words = '') => blocks.find(({ lang, text }) => lang === language && text.includes(words)).text;

// What the examples leave to the reader.
const data = "const columns = [{ key: 'name', label: 'Name' }], files = [{ name: 'Letter' }];";
const reactState = `${data}
declare const name: string, open: boolean, on: boolean;
declare const setName: (name: string) => void, finish: typeof setName, setOpen: (open: boolean) => void, setOn: typeof setOpen;`;

const files = {
  'react19/docs.tsx': `${reactState}\n${block('tsx', '<aqua-')}`,
  'react18/docs.tsx': `${reactState}\n${block('tsx', '<Aqua')}`,
  'vue/Docs.vue': `<script setup lang="ts">import { ref } from 'vue'; ${data}
const name = ref(''), volume = ref(0), on = ref(false), open = ref(false);</script><template>${block('vue')}</template>`,
  'svelte/Docs.svelte': `<script lang="ts">let name = $state(''), open = $state(false);</script>${block('svelte')}`,
  'angular/docs.ts': block('ts', '@Component'),
};

export function addDocsExamples() {
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, 'apps', path), text);
}
