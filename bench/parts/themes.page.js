import { painted, stage } from '../page.js';

export const steps = () => ({
  clear() {
    delete stage.dataset.aquaTheme;
  },

  async setTheme(theme) {
    stage.dataset.aquaTheme = theme;
    await painted();
  },
});
