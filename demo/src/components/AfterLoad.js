import {useEffect, useState} from 'react';

/** Renders its children a moment after hydration, as content fetched from a server would be. */
export default function AfterLoad({delay = 600, children}) {
  const [arrived, setArrived] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setArrived(true), delay);
    return () => clearTimeout(timer);
  }, [delay]);
  return arrived ? children : null;
}
