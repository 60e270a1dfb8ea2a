// Runs before the first paint, so a chosen theme never flashes the other one.
(() => {
  const KEY = 'fewest-bends:theme';
  const { dataset } = document.documentElement;
  dataset.scripts = 'on';
  try {
    const { theme } = JSON.parse(localStorage.getItem(KEY));
    if (theme === 'light' || theme === 'dark') dataset.theme = theme;
  } catch {
    // Nothing usable is stored: follow the system.
  }
  document.addEventListener('click', ({ target }) => {
    if (!target.closest?.('[data-theme-switch]')) return;
    const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    dataset.theme = isDark ? 'light' : 'dark';
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: 1, theme: dataset.theme }));
    } catch {
      // The choice then lasts for this page only.
    }
  });
})();
