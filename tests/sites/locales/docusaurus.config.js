export default {
  title: 'Locales',
  url: 'https://example.com',
  baseUrl: '/manual/',
  trailingSlash: false,
  // The navbar's logo links to a home page, which this site lacks.
  onBrokenLinks: 'ignore',
  future: {v4: {removeLegacyPostBuildHeadAttribute: true}, faster: true},
  i18n: {
    defaultLocale: 'en',
    locales: ['en', 'de', 'ar'],
    localeConfigs: {de: {baseUrl: '/manual/deutsch/'}},
  },
  presets: [['classic', {blog: false}]],
  plugins: ['captains-bridge'],
  themeConfig: {
    navbar: {title: 'Locales', items: [{type: 'custom-bridgeProgress', position: 'right'}]},
  },
};
