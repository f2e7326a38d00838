/** A choice's name, with what it means underneath. */
export function Explained({ label, meaning }: { label: string; meaning: string }) {
  return (
    <span className="naming">
      <strong>{label}</strong>
      <span>{meaning}</span>
    </span>
  );
}
