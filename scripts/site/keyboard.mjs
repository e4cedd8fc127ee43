// The keys of each element, as rows of keys and what they do, or a sentence for an element that has none.

const noKeys = 'It takes no focus, and has no keys of its own.';
const submit = ['Return', 'In a form, submits it. In a dialog, presses the default button.'];
const editing = ['Editing keys', 'Work as in the browser’s own fields.'];

const openMenu = ['Return, Space, ↓, ↑', 'Open the menu.'];
const inMenu = [
  ['↓, ↑', 'In a menu, go to the next or previous item.'],
  ['Home, End', 'In a menu, go to the first or last item.'],
  ['Page Down, Page Up', 'In a menu, move by ten items.'],
  ['Letters', 'In a menu, go to the item whose name begins with them.'],
  ['Return, Space', 'In a menu, choose the item.'],
  ['Escape, Mod+.', 'Close the innermost menu.'],
  ['Tab', 'Closes the menus and moves on.'],
];
const submenus = ['→, ←', 'Open or close a submenu. In a menu bar, otherwise go to the next or previous menu.'];
const menu = [...inMenu, submenus];

const radios = [
  ['Tab', 'Enters the group at the chosen button, and leaves it.'],
  ['↓, →, ↑, ←', 'Choose the next or previous button.'],
  ['Home, End', 'Choose the first or last button.'],
  ['Space', 'Chooses the button that has focus.'],
];

const tabs = [
  ['→, ←', 'Show the next or previous tab. For tabs at a side, these are ↓ and ↑.'],
  ['Home, End', 'Show the first or last tab.'],
  ['Tab', 'Goes from the tab to its pane.'],
];

const selecting = [
  ['↓, ↑', 'Select the next or previous item.'],
  ['Home, End', 'Select the first or last item.'],
  ['Page Down, Page Up', 'Move by a boxful.'],
  ['Letters', 'Select the item whose name begins with them.'],
  ['Shift+Arrows, Shift+Space', 'With `multiple`, extend the selection.'],
  ['Mod+Arrows', 'With `multiple`, move focus and leave the selection.'],
  ['Space', 'Selects the item. With `multiple`, adds it to the selection or takes it out.'],
  ['Mod+A', 'With `multiple`, selects all.'],
  ['Return, Mod+Return', 'Open the item, with `aqua-invoke`. A dialog’s default button takes a plain Return.'],
];
const view = [
  ...selecting,
  ['F2, Return', 'With `renamable`, edit the name. Return keeps the new name, and Escape the old.'],
  [
    'Option+Return',
    'With `draggable-items`, picks the selection up. Go to where it should be and press Return to drop it, or Escape to cancel.',
  ],
];

const dialog = [
  ['Return', 'Presses the default button, unless focus is on another button or in a text area.'],
  ['Escape, Mod+.', 'Press the cancel button. Without one, close it.'],
  ['Tab, Shift+Tab', 'Go round its controls.'],
];
const moveDialog = ['Control+Option+Arrows', 'Move a dialog that has a title bar.'];

const windowKeys = [
  ['Control+Option+Arrows', 'In a desktop, move the window by 10 px. So do plain arrows on its title.'],
  ['Control+Option+Shift+Arrows', 'In a desktop, resize it. So do plain arrows on its resize control.'],
  ['Return, Space', 'Press the title bar’s button that has focus.'],
];
const resizing = (what) => [
  ['Arrows', `On ${what}, move it by 10 px.`],
  ['Home, End', 'Go to the least or the greatest size.'],
];

const dock = [
  ['Control+F3', 'In a desktop, moves focus to the Dock.'],
  ['→, ←', 'Go to the next or previous tile. In a Dock at a side, these are ↓ and ↑.'],
  ['Home, End', 'Go to the first or last tile.'],
  ['Return, Space', 'Open the tile.'],
  ['↑, Shift+F10, Menu', 'Open the tile’s menu. In a Dock at a side, the arrow is the one that points away from it.'],
  ['Option+Arrows', 'Move an application’s tile along the Dock.'],
  ['Escape', 'Goes back to the active window.'],
];

const toolbar = [
  ['Control+F5', 'In a desktop, moves focus to the active window’s toolbar.'],
  ['→, ←', 'Go to the next or previous button.'],
  ['Home, End', 'Go to the first or last button.'],
  ['Return, Space', 'Press the button.'],
];

const sliding = [
  ['→, ↑, ←, ↓', 'Raise or lower the value by one step, or with `snap` by one tick mark.'],
  ['Page Up, Page Down', 'Change it by a larger step.'],
  ['Home, End', 'Go to the least or the greatest value.'],
];

export const keyboard = {
  about: windowKeys,
  alert: [...dialog, moveDialog],
  app: [
    ['Mod+N, Mod+O', 'New and Open, in an application with documents.'],
    ['Mod+S, Mod+Shift+S', 'Save and Save As.'],
    ['Mod+P, Mod+Shift+P', 'Print and Page Setup.'],
    ['Mod+Z, Mod+Shift+Z', 'Undo and Redo.'],
    ['Mod+X, Mod+C, Mod+V, Mod+A', 'Cut, Copy, Paste and Select All.'],
    ['Mod+W, Mod+M', 'Close or minimize the window.'],
    ['Mod+H, Mod+Option+H', 'Hide the application, or the others.'],
    ['Mod+,', 'Preferences.'],
    ['Mod+?', 'Help.'],
    ['Mod+Q', 'Quit. Browsers keep some of these chords for themselves, such as this one, Mod+N and Mod+W.'],
    ['Mod+D', 'In the alert about unsaved changes, presses Don’t Save.'],
  ],
  assistant: [['Return', 'Presses Continue, or Done on the last step.'], ...windowKeys],
  'bevel-button': [
    ['Return, Space', 'Press it, or open its menu.'],
    ['↓', 'Opens its menu. With `long-press`, only this key does.'],
    ...inMenu,
  ],
  'bevel-group': [
    ['Arrows, Home, End', 'In a set of which one is on, choose another button.'],
    ['Return, Space', 'Press the button that has focus.'],
  ],
  button: [
    ['Return, Space', 'Press it. With `href`, only Return does.'],
    ['Return', 'With `default`, presses it from anywhere in its dialog or window.'],
    ['Escape, Mod+.', 'With `cancel`, press it from anywhere in its dialog or window.'],
  ],
  checkbox: [['Space', 'Turns it on or off.'], submit],
  clock: [
    ['→, ←', 'Go to the next or previous segment.'],
    ['↑, ↓', 'Raise or lower the segment.'],
    ['Digits', 'Fill in the segment, and go on once it is complete.'],
    ['A, P', 'Choose the half of the day.'],
    ['Backspace, Delete', 'Empty the segment.'],
  ],
  'color-panel': [
    ['Tab', 'Goes through the sliders and the field, which reach every colour of the wheel.'],
    ...sliding,
  ],
  'color-well': [
    ['Return, Space', 'Open the Colors window.'],
    ['Escape', 'Closes the well’s own Colors window.'],
  ],
  'column-browser': [
    ['→', 'Selects the first item of the next column.'],
    ['←', 'Goes back to the column before.'],
    ...selecting,
  ],
  'combo-box': [
    ['↓, ↑', 'Open the list, and put its next or previous value in the field.'],
    ['Option+↓, Option+↑', 'Open or close the list, and leave the text.'],
    ['Return', 'Accepts the highlighted value.'],
    ['Escape, Tab', 'Close the list. Escape brings back what was typed.'],
    editing,
  ],
  'context-menu': [['Shift+F10, Menu', 'Open the menu of what has focus.'], ...menu],
  desktop: [
    ['Control+F2, F10', 'Move focus to the menu bar.'],
    ['Control+F3', 'Moves focus to the Dock.'],
    ['Control+F4, F6', 'Move focus to the active window, then to the next. With Shift, to the previous.'],
    ['Control+F5', 'Moves focus to the active window’s toolbar.'],
    ['Control+F6', 'Moves focus to the next utility window. With Shift, to the previous.'],
    ['Mod+`', 'Activates the application’s next window. With Shift, the previous.'],
  ],
  dialog: [...dialog, moveDialog],
  disclosure: [
    ['Return, Space', 'Open or close it.'],
    ['→, ←', 'Open it, and close it.'],
  ],
  dock,
  'dock-item': dock,
  drawer: resizing('its edge'),
  'file-dialog': [...dialog, ['Arrows, Letters', 'Find a file, as in `aqua-column-browser`.']],
  'font-panel': [['Tab', 'Goes through its lists, which have the keys of `aqua-list`.'], ...windowKeys],
  'form-grid': noKeys,
  'group-box': noKeys,
  'help-tag': [
    ['Tab', 'Shows the tag on reaching its control.'],
    ['Escape', 'Hides it, wherever focus is.'],
  ],
  'help-viewer': [['Tab', 'Goes through its buttons, the search field and the links of the topic.'], ...windowKeys],
  icon: noKeys,
  'icon-view': [
    ['→, ←', 'Select the icon beside this one.'],
    ...view,
    ['Option+Arrows', 'With `arrangement="free"`, move the selected icons by 10 px.'],
  ],
  'image-well': [
    ['Return, Space', 'Open the file picker.'],
    ['Mod+V', 'Pastes a picture.'],
    ['Backspace, Delete', 'Remove the picture.'],
  ],
  list: view,
  menu: [openMenu, ...menu],
  'menu-bar': [
    ['Control+F2, F10', 'Move focus to the nearest menu bar.'],
    ['→, ←, Home, End, Letters', 'Go to another title.'],
    ['Escape', 'On a title, goes back to where focus was.'],
    openMenu,
    ...menu,
  ],
  'menu-item': [
    ['Return, Space', 'Choose it.'],
    ['Its shortcut', 'Chooses it without opening the menu.'],
    ['Option', 'While held, shows the `alternate` items.'],
  ],
  option: 'Its keys are those of the `aqua-popup-button`, `aqua-combo-box` or `aqua-list` that it is in.',
  placard: [['Return, Space, ↓, ↑', 'Open the menu, if it has one.'], ...inMenu],
  'popdown-button': [openMenu, ...menu],
  'popup-button': [
    ['Space, ↓, ↑', 'Open the menu. So does Return, where no default button takes it.'],
    ['Letters', 'While it is closed, choose the option whose name begins with them.'],
    ...inMenu,
  ],
  'print-sheet': dialog,
  progress: noKeys,
  radio: radios,
  'radio-group': radios,
  relevance: noKeys,
  'scroll-view': [['Arrows, Page Down, Page Up, Home, End', 'Scroll, as in the browser’s own boxes.']],
  separator: noKeys,
  sheet: dialog,
  'shortcut-field': [
    ['A chord', 'Is recorded, if it has Mod or a function key and is not taken.'],
    ['Backspace, Delete', 'Empty the field.'],
    ['Tab, Return, Escape', 'Are never recorded alone, and do what they do elsewhere.'],
  ],
  slider: [...sliding, submit],
  speech: noKeys,
  spinner: noKeys,
  'split-view': resizing('the splitter'),
  stepper: [
    ['↑, ↓', 'Add or take away one step.'],
    ['Page Up, Page Down', 'Add or take away ten steps.'],
    ['Home, End', 'Go to the least or the greatest value.'],
  ],
  tab: tabs,
  table: [
    ...view,
    ['→', 'Expands the row, or goes into its cells and along them.'],
    ['←', 'Goes back along the cells, collapses the row, or goes to its parent.'],
    ['Home, End', 'In a cell, go to the row’s first or last cell.'],
    ['Return, F2', 'In a cell, move focus to its control. Escape or F2 comes back.'],
    ['↑', 'In a cell of the first row, goes to the column’s heading. ↓ comes back.'],
    ['Return, Space', 'On a heading, sort by it, or reverse the order.'],
    ['Shift+→, Shift+←', 'On a heading, resize the column.'],
    ['Option+→, Option+←', 'On a heading, move the column.'],
  ],
  tabs,
  text: noKeys,
  'text-area': [editing, ['Return', 'Begins a new line, also in a dialog.']],
  'text-field': [editing, submit, ['↑, ↓', 'With `type="number"`, add or take away one step.']],
  toolbar: [
    ...toolbar,
    ['Return', 'While customizing, adds the available item that has focus.'],
    ['Option+→, Option+←', 'While customizing, move an item.'],
    ['Backspace, Delete', 'While customizing, remove an item.'],
  ],
  'toolbar-item': toolbar,
  window: windowKeys,
  'window-header': noKeys,
};
