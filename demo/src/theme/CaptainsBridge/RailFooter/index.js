import styles from './styles.module.css';

/** Fills one of the reader's slots: what this page is for, and the file that it is made from. */
export default function RailFooter({metadata, frontMatter}) {
  if (!frontMatter.description) return null;
  return (
    <div className={styles.about}>
      <span className={styles.label}>About this page</span>
      <span>{frontMatter.description}</span>
      <span className={styles.source}>{metadata.source.replace('@site/', '')}</span>
    </div>
  );
}
