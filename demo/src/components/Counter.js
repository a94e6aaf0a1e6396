import {useState} from 'react';

export default function Counter() {
  const [count, setCount] = useState(0);
  return (
    <p>
      <button
        type="button"
        className="button button--primary"
        data-testid="counter"
        onClick={() => setCount(count + 1)}
      >
        Count: {count}
      </button>
    </p>
  );
}
