// The theme switch of the site's pages. Each radio group of the menu sets one `data-aqua-*` attribute.
const bar = document.querySelector('header aqua-menu-bar');

bar.addEventListener('aqua-select', ({ detail: { item, value } }) => {
  if (item.group === 'page') location.href = value;
  else if (item.group === 'dir') document.documentElement.dir = value;
  else document.body.setAttribute(`data-aqua-${item.group}`, value);
});
