export default function AfterDoc({metadata, frontMatter}) {
  return <p data-own="AfterDoc">{`${metadata.title}, position ${frontMatter.sidebar_position}`}</p>;
}
