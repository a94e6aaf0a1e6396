import Original from '@outer/DocItem/Layout';

export default function Wrapper(props) {
  return (
    <div data-own="plugin">
      <Original {...props} />
    </div>
  );
}
