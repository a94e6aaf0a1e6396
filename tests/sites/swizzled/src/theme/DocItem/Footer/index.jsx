import Original from '@theme-original/DocItem/Footer';

export default function Wrapper(props) {
  return (
    <div data-own="footer">
      <Original {...props} />
    </div>
  );
}
