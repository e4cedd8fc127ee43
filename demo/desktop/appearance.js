const form = document.querySelector('#appearance form');
const key = 'aqua-demo-appearance';
const version = 1;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(key)) ?? {};
  } catch {
    return {};
  }
}

function apply() {
  const { theme, accent, highlight, arrows } = Object.fromEntries(new FormData(form));
  const { dataset, style } = document.body;
  dataset.aquaTheme = theme;
  dataset.aquaHighlight = highlight;
  style.setProperty('--aqua-accent-color', accent);
  style.setProperty('--aqua-scroll-arrows', arrows);
}

const settings = stored();
for (const field of settings.version === version ? form.elements : []) {
  if (field.querySelector(`[value="${CSS.escape(settings[field.name])}"]`)) field.value = settings[field.name];
}
apply();

form.addEventListener('change', ({ target }) => {
  apply();
  if (stored().version > version) return;
  // Another tab may have changed the other settings.
  const all = { ...Object.fromEntries(new FormData(form)), ...stored(), [target.name]: target.value, version };
  try {
    localStorage.setItem(key, JSON.stringify(all));
  } catch {
    // Without storage the choice lasts for this visit.
  }
});
