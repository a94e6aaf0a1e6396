export default function BeforeDoc({metadata, frontMatter}) {
  return (
    <p data-own="BeforeDoc">{`${metadata.title}, position ${frontMatter.sidebar_position}`}</p>
  );
}
