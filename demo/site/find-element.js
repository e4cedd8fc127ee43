// The search field above the list of elements. Return opens the first match.
const navigation = document.querySelector('body > nav');
const field = navigation?.querySelector('aqua-text-field');
const letters = (text) => text.toLowerCase().replace(/aqua-|[^a-z]/g, '');
const firstMatch = () => navigation.querySelector('aqua-disclosure li:not([hidden]) a');

field?.addEventListener('input', () => {
  const wanted = letters(field.value);
  for (const group of navigation.querySelectorAll('aqua-disclosure')) {
    for (const item of group.querySelectorAll('li')) item.hidden = !letters(item.textContent).includes(wanted);
    group.hidden = !group.querySelector('li:not([hidden])');
    group.open = Boolean(wanted || group.querySelector('[aria-current]'));
  }
  navigation.querySelector('[role=status]').textContent = firstMatch() ? '' : 'No element has that name.';
});

field?.addEventListener('keydown', ({ key }) => key === 'Enter' && letters(field.value) && firstMatch()?.click());
