export default {
  title: 'Fresh',
  url: 'https://example.com',
  baseUrl: '/',
  // Docs from elsewhere link to pages that this site lacks.
  onBrokenLinks: 'ignore',
  onBrokenAnchors: 'ignore',
  onBrokenMarkdownLinks: 'ignore',
  presets: [['classic', {blog: false}]],
  plugins: ['captains-bridge'],
  themeConfig: {navbar: {items: [{type: 'custom-bridgeProgress', position: 'right'}]}},
};
