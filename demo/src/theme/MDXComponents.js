import MDXComponents from '@theme-original/MDXComponents';
import Badge from '@site/src/components/Badge';

export default {...MDXComponents, Badge};
