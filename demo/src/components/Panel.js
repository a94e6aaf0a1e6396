export default function Panel({title, children}) {
  return (
    <div className="demo-panel">
      <p>
        <strong>{title}</strong>
      </p>
      {children}
    </div>
  );
}
