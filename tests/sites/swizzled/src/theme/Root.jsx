export default function Root({children}) {
  return <div data-own="root">{children}</div>;
}
