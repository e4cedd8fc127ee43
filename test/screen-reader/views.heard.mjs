import { engine, hearing, never } from './support/hearing.mjs';

const letters = ['Alpha', 'Bravo', 'Charlie', 'Delta', 'Echo'].map((name) => `<option>${name}</option>`).join('');

hearing(
  'a list and an icon view speak as they scroll',
  `<aqua-list label="Letters" rows="2" value="Bravo">${letters}</aqua-list>
   <aqua-icon-view id="icons" label="Icons" style="width:320px;height:110px"></aqua-icon-view>
   <script>icons.items = Array.from({ length: 99 }, (_, id) => ({ id, name: 'Item ' + id }))</script>`,
  async ({ press }) => {
    await press('Tab', /Letters/, 'Bravo');
    await press('Down', 'Charlie');
    await press('End', 'Echo', '5 of 5');
    await press('Tab', /Icons/, 'Item 0');
    await press('End', 'Item 98');
    await press('Up', 'Item 96');
  },
);

hearing(
  'a table speaks as it scrolls and is edited',
  `<aqua-table id="table" label="Stock" style="height:80px"></aqua-table><script>
    table.columns = [{ key: 'name', label: 'Loaf' }, { key: 'price', label: 'Price', editable: true }];
    table.items = ['Rye', 'Bap', 'Cob', 'Tin'].map((name, id) => ({ id, name, price: 11 + id }));
    table.addEventListener('aqua-edit', ({ detail }) => detail.refuse('Too dear'));
  </script>`,
  async ({ press }) => {
    await press('Tab', /Stock/, /Rye/);
    await press('End', /Tin/);
    await press('Right Right', /Price/, /14/);
    await press('F2', /Price/, 'entry', /14/);
    await press('9 Return', 'Too dear');
    // Orca says nothing when focus goes from a field to the cell around it.
    await press('Escape Up', /13/);
    await press('Tab', /Loaf/, /column header/);
  },
);

hearing(
  'an outline says levels and folders, and what it loads',
  `<aqua-table id="table" label="Files" style="height:90px"></aqua-table><script>
    table.columns = [{ key: 'name', label: 'Name' }];
    table.items = [{ id: 1, name: 'Letters', children: true }, { id: 2, name: 'Notes' }];
    table.loadChildren = () => new Promise((resolve) => (window.arrive = () => resolve([{ id: 3, name: 'Ada' }])));
  </script>`,
  async ({ press, run }) => {
    await press('Tab', /Letters/, 'collapsed');
    await press('Right', 'expanded');
    await press('Down Down', /Loading/);
    await run(() => window.arrive(), /Ada/);
    // In Firefox, Orca gives a row's place in the whole grid, and no level.
    await press('Down', /Notes/, engine === 'firefox' ? '4 of 4' : 'level 1', never('collapsed'));
  },
);

hearing(
  'a column browser says its folders and its columns, and a server’s rows are said with their number',
  `<aqua-column-browser id="browser" label="Disk" style="height:90px"></aqua-column-browser>
   <aqua-list id="list" aria-label="Mail" item-count="9000"></aqua-list><script>
    browser.items = [{ id: 1, name: 'Letters', children: [{ id: 2, name: 'Ada' }] }];
    list.loadItems = async ({ start, count }) => {
      return Array.from({ length: count }, (_, at) => 'Note ' + (start + at));
    };
  </script>`,
  async ({ press, run }) => {
    await press('Tab', /Letters/, 'Folder');
    await press('Down Right', /list/i, 'Ada', never('Folder'));
    await run(() => document.querySelector('#list').focus(), /Mail/, 'Note 0');
  },
);
