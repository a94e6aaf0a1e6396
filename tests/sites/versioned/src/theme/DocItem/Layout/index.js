import Original from '@theme-original/DocItem/Layout';

export default function Wrapper(props) {
  return (
    <div data-own="layout">
      <Original {...props} />
    </div>
  );
}
