import Original from '@theme-original/DocItem/Content';

export default function Wrapper(props) {
  return (
    <div data-own="content">
      <Original {...props} />
    </div>
  );
}
