import { Lng, unitPrice, type Product } from "@lngkit/demo-shop";
import { useLng } from "lngkit/react";
import type { ReactNode } from "react";
import { PICTURES } from "./pictures.tsx";

export function ProductCard({ product, onAdd }: { product: Product; onAdd: () => void }): ReactNode {
  const lng = useLng(Lng);
  return (
    <li className="card">
      <svg viewBox="0 0 64 64" aria-hidden>
        {PICTURES[product]}
      </svg>
      <div>
        <h2>{lng.Products[product]}</h2>
        <p>{lng.Price({ price: unitPrice(product) })}</p>
        <button onClick={onAdd}>{lng.text("Add to cart")}</button>
      </div>
    </li>
  );
}
