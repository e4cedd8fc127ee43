const app = document.querySelector('#editor');

// Everything about files, saving, undo and printing follows from this.
app.documentType = {
  formats: [
    { label: 'Plain Text', extension: 'txt' },
    { label: 'Markdown', extension: 'md' },
  ],
  create(doc) {
    const field = document.createElement('aqua-text-area');
    field.ariaLabel = 'Text';
    field.scrollbars = 'vertical';
    doc.window.classList.add('filled');
    doc.window.scrollbars = 'none';
    doc.window.append(field);
    doc.track(field);
    return {
      read: (text) => (field.value = text),
      write: () => field.value,
    };
  },
};

// The Format menu's items name these commands.
const fonts = app.querySelector('aqua-font-panel');
const colors = app.querySelector('aqua-color-panel');
Aqua.handleCommands(app, { fonts: () => fonts.show(), colors: () => colors.show() });
fonts.addEventListener('input', () => app.style.setProperty('--font', fonts.value));
colors.addEventListener('input', () => app.style.setProperty('--ink', colors.value));

// Every application on the desktop gets these in its Services menu.
app.services = [
  { label: 'Make Uppercase', run: (text) => text.toLocaleUpperCase() },
  { label: 'Make Lowercase', run: (text) => text.toLocaleLowerCase() },
];
