import { type ComponentChildren, createContext } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";

/** Whether results are following one another, as under a moving finger. */
export const IsMoving = createContext(false);

/** What is out of view is redrawn only when the controls pause, so that what is in view keeps up with them. */
export function InView({ children }: { children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const drawn = useRef(children);
  const [isInView, setInView] = useState(true);
  const isMoving = useContext(IsMoving);
  if (isInView || !isMoving) drawn.current = children;
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries[entries.length - 1].isIntersecting));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} class="stack">
      {drawn.current}
    </div>
  );
}
