import { useEffect, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Aqua } from './elements.js';

window.calls = [];

/** An action that lasts until the test calls `finish()`. */
const action = (name) => (data) => {
  window.calls.push([name, Object.fromEntries(data)]);
  return new Promise((resolve) => (window.finish = resolve));
};

function Save() {
  const { pending, data } = useFormStatus();
  return (
    <Aqua.Button id="save" type="submit" name="intent" value="save" disabled={pending}>
      {pending ? `Saving ${data.get('title')}` : 'Save'}
    </Aqua.Button>
  );
}

function App() {
  const [author, setAuthor] = useState('');
  useEffect(() => void (document.body.dataset.ready = ''), []);
  // The components keep a controlled value through a reset by themselves.
  const kept = typeof Aqua.TextField === 'string' && { defaultValue: author };
  return (
    <form action={action('save')}>
      <Aqua.TextField name="title" label="Title" defaultValue="Untitled" required />
      <Aqua.TextField
        name="author"
        label="Author"
        value={author}
        {...kept}
        onInput={(event) => setAuthor(event.currentTarget.value)}
      />
      <Aqua.Checkbox name="public" label="Public" defaultChecked />
      <Aqua.PopupButton name="kind" label="Kind" defaultValue="Memo">
        <Aqua.Option>Letter</Aqua.Option>
        <Aqua.Option>Memo</Aqua.Option>
      </Aqua.PopupButton>
      <Save />
      <Aqua.Button id="draft" type="submit" formAction={action('draft')} formNoValidate>
        Keep as Draft
      </Aqua.Button>
    </form>
  );
}

createRoot(document.querySelector('#app')).render(<App />);
