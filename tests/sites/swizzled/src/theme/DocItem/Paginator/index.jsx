import Original from '@theme-original/DocItem/Paginator';

export default function Wrapper(props) {
  return (
    <div data-own="paginator">
      <Original {...props} />
    </div>
  );
}
