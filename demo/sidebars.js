/** @type {import('@docusaurus/plugin-content-docs').SidebarsConfig} */
export default {
  course: [
    {
      type: 'category',
      label: 'Foundations',
      collapsed: false,
      link: {
        type: 'generated-index',
        slug: '/foundations',
        description:
          'Part one of "The shell, for people who ship": handle files safely, join small tools ' +
          'with pipes, and turn what you typed into a script. Part two, Shipping, cuts a release.',
      },
      items: ['foundations/files', 'foundations/pipes', 'foundations/scripts'],
    },
    {
      type: 'category',
      label: 'Shipping',
      collapsed: true,
      items: ['shipping/git', 'shipping/archives', 'shipping/workshop'],
    },
  ],
  gallery: [
    'gallery/components',
    'gallery/partials',
    'gallery/tabs',
    'gallery/media',
    'gallery/late',
    'gallery/code',
    'gallery/api',
    'gallery/commonmark',
    'gallery/no-h2',
    'gallery/no-headings',
    'gallery/chinese',
    'gallery/front-matter',
    'gallery/no-toc',
    'gallery/opted-out',
  ],
};
