// Runs in the page that is being pictured.
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
const longer = (words) =>
  words.replace(/\S.*\S/s, (text) => `${text} ${text.replace(/\s+/g, ' ').slice(0, Math.ceil(text.length / 2))}`);

function lengthenLabels() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) walker.currentNode.data = longer(walker.currentNode.data);
  for (const name of ['label', 'message', 'data-label', 'placeholder'])
    for (const element of document.querySelectorAll(`[${name}]`))
      element.setAttribute(name, longer(element.getAttribute(name)));
}

window.stage = async ({ theme, lang = 'en', dir = 'ltr', long }, examples, action = '') => {
  // Straight from WebKit's driver, microtasks would run between one element's upgrade and the next.
  await pause(0);
  Object.assign(document.documentElement, { lang, dir });
  document.body.dataset.aquaTheme = theme;
  document.body.innerHTML = '<div></div>'.repeat(Math.min(3, examples.length));
  const columns = [...document.body.children];
  for (const { markup } of examples) {
    const [shortest] = columns.toSorted((a, b) => a.offsetHeight - b.offsetHeight);
    shortest.insertAdjacentHTML('beforeend', `<section>${markup}</section>`);
  }
  if (long) lengthenLabels();
  const run = (code) =>
    new (async () => {}).constructor('$', 'pause', code)((css) => document.querySelector(css), pause);
  for (const { script } of examples) {
    const lighter = script.replace('1_000_000', '1000');
    await run(long ? lighter.replace(/(?<=label: ')[^']+/g, longer) : lighter);
  }
  await document.fonts.ready;
  await pause(100);
  await run(action);
  await pause(600);
  return document.body.offsetHeight;
};

window.arrange = async (pictures) => {
  document.body.innerHTML = pictures.map((data) => `<img src="data:image/png;base64,${data}">`).join('');
  await Promise.all([...document.images].map((image) => image.decode()));
  return document.body.offsetHeight;
};
