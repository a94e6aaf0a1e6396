export default function RailFooter({metadata, frontMatter}) {
  return (
    <p data-own="RailFooter">{`${metadata.title}, position ${frontMatter.sidebar_position}`}</p>
  );
}
