import { hearing } from './support/hearing.mjs';

hearing(
  'a window says its name, its buttons, its toolbar and its drawer',
  `<aqua-window label="Letter" modified no-zoom no-minimize style="width:300px">
    <aqua-toolbar slot="toolbar" label="Mail"><aqua-toolbar-item label="Send"></aqua-toolbar-item></aqua-toolbar>
    <aqua-drawer slot="drawer" label="Boxes" open>In</aqua-drawer>Text
  </aqua-window>`,
  async ({ press }) => {
    await press('Tab', 'Boxes', 'Resize', 'splitter');
    await press('Tab', 'Letter', 'Close push button', 'Unsaved changes');
    await press('Tab', 'Toolbar', 'expanded');
    await press('Tab', 'Mail', 'tool bar', 'Send push button');
  },
);

hearing(
  'the Dock says its tiles, and a desktop the window that comes forward',
  `<aqua-desktop style="height:300px">
    <aqua-dock><aqua-dock-item app="Mail" label="Mail" badge="3"></aqua-dock-item></aqua-dock>
    <aqua-window app="Mail" label="Inbox" x="0" y="0"><button>Reply</button></aqua-window>
    <aqua-window label="Notes" x="200" y="0"><button>Erase</button></aqua-window>
  </aqua-desktop>`,
  async ({ press }) => {
    await press('Tab', 'Dock', 'tool bar', 'Mail push button', 'Running');
    await press('Return', 'Inbox', 'Reply push button');
  },
);

hearing(
  'a split view and a scroll view say their names',
  `<aqua-split-view label="Sidebar" style="width:400px;height:80px">
    <aqua-scroll-view slot="end" label="Log" style="height:80px"><p style="height:300px">Started</p></aqua-scroll-view>
  </aqua-split-view>`,
  async ({ press }) => {
    await press('Tab', 'Sidebar', 'splitter');
    await press('Tab', 'Log');
  },
);
