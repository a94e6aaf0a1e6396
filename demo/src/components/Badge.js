export default function Badge({children}) {
  return <span className="badge badge--secondary">{children}</span>;
}
