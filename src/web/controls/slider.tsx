import { useId } from "preact/hooks";

interface Props {
  label: string;
  /** The present value, in words. */
  text: string;
  value: number;
  min?: number;
  max: number;
  onMove(value: number): void;
}

export function Slider({ label, text, value, min = 0, max, onMove }: Props) {
  const id = useId();
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <b aria-hidden="true">{text}</b>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onMove(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
