const wrappingTheme = () => ({name: 'wrapping-theme', getThemePath: () => './wrapping-theme'});

module.exports = {
  title: 'Versioned',
  url: 'https://example.com',
  baseUrl: '/handbook/',
  trailingSlash: true,
  // The default browser list turns the cascade layers into `:not(#\#)`, which outranks plain CSS.
  future: {v4: true, faster: true},
  presets: [['classic', {docs: {sidebarPath: './sidebars.js', lastVersion: 'current'}}]],
  plugins: ['captains-bridge', ['content-docs', {id: 'api', path: 'api', routeBasePath: 'api'}]],
  themes: [wrappingTheme],
  themeConfig: {
    navbar: {
      title: 'Versioned',
      items: [{type: 'docsVersionDropdown'}, {type: 'custom-bridgeProgress', position: 'right'}],
    },
  },
};
