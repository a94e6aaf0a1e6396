const EVERY_OPTION = {
  defaultMode: 'classic',
  appearance: 'auto',
  storagePrefix: 'harbour',
  wordsPerMinute: 2,
  difficulty: {weights: {codeBlock: 20}, thresholds: {intermediate: 0.1, advanced: 15}},
  shortcuts: {mark: 'x', focus: false},
  parts: {gutter: false},
  include: ['/docs', '/docs/guides/**'],
  exclude: ['/docs/guides/monitor'],
  progressPath: '/me/progress',
};

const {BRIDGE_OPTIONS, BRIDGE_REMOVED, BRIDGE_WEBPACK} = process.env;

export default {
  title: 'Options',
  url: 'https://example.com',
  baseUrl: '/',
  future: {v4: {removeLegacyPostBuildHeadAttribute: true}, faster: !BRIDGE_WEBPACK},
  presets: [['classic', {blog: false}]],
  themes: BRIDGE_WEBPACK ? [] : [['@easyops-cn/docusaurus-search-local', {indexBlog: false}]],
  plugins: BRIDGE_REMOVED
    ? []
    : [['captains-bridge', BRIDGE_OPTIONS ? JSON.parse(BRIDGE_OPTIONS) : EVERY_OPTION]],
};
