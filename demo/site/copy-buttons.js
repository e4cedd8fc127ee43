document.addEventListener('click', async ({ target }) => {
  if (!target.matches('.listing [data-copy]')) return;
  const code = target.closest('.listing').querySelector('code');
  try {
    await navigator.clipboard.writeText(code.textContent);
    target.textContent = 'Copied';
  } catch {
    // Without access to the Clipboard, the user's own Copy command finishes the job.
    getSelection().selectAllChildren(code);
    target.textContent = 'Selected';
  }
  setTimeout(() => (target.textContent = 'Copy'), 1500);
});
