module.exports = {
  // First, so that a `ref` would claim the doc if it could.
  reference: [
    {type: 'category', label: 'Reference', items: ['glossary', {type: 'ref', id: 'guides/deploy'}]},
  ],
  learn: [
    'index',
    {
      type: 'category',
      label: 'Guides',
      link: {type: 'generated-index'},
      items: ['guides/deploy', 'guides/monitor', 'secret'],
    },
  ],
};
