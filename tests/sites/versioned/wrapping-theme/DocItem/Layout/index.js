import Original from '@theme-init/DocItem/Layout';

export default function Wrapper(props) {
  return (
    <div data-own="plugin">
      <Original {...props} />
    </div>
  );
}
