import {useState} from 'react';

const STEP = 20;

export default function GrowingLog() {
  const [length, setLength] = useState(3);
  return (
    <div className="demo-panel" data-testid="growing-block">
      <p>
        <button
          type="button"
          className="button button--primary"
          onClick={() => setLength(length + STEP)}
        >
          Grow the block
        </button>
      </p>
      <ul>
        {Array.from({length}, (_, index) => (
          <li key={index}>Uploaded part {index + 1}</li>
        ))}
      </ul>
    </div>
  );
}
