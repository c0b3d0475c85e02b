import './preview.css';

export default {
  parameters: {
    layout: 'fullscreen',
    controls: { disableSaveFromUI: true },
    options: { storySort: { order: ['Presets', 'Emitters', 'Forces'] } },
  },
  globalTypes: { theme: { toolbar: { icon: 'mirror', items: ['dark', 'light'], dynamicTitle: true } } },
  initialGlobals: { theme: 'dark' },
  decorators: [
    (story, { globals }) => {
      document.documentElement.style.colorScheme = globals.theme;
      return story();
    },
  ],
};
