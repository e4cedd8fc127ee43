export default {
  hostname: 'localhost',
  watch: true,
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/index.html') : next())],
};
