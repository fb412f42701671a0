import { deliveryNote, itemCount, Lng, totalPrice, type CartLine } from "@lngkit/demo-shop";
import { useLanguage, useLng } from "lngkit/react";
import { useActionState, type ReactNode } from "react";
import { sendOrder, type Confirmation } from "./send-order.ts";

export function Cart({ cart, onOrdered }: { cart: CartLine[]; onOrdered: () => void }): ReactNode {
  const lng = useLng(Lng);
  const { language } = useLanguage();
  const [outcome, order, isOrdering] = useActionState<Confirmation | "failed" | undefined>(async () => {
    const confirmation = await sendOrder(cart, language).catch(() => undefined);
    if (confirmation) onOrdered();
    return confirmation ?? "failed";
  }, undefined);

  if (cart.length === 0) {
    return (
      <aside className="card">
        <h2>{lng.text("Your cart is empty")}</h2>
        {typeof outcome === "object" && (
          <p role="status" lang={outcome.language} dir="auto">
            {outcome.message}
          </p>
        )}
      </aside>
    );
  }
  return (
    <aside className="card">
      <h2>{lng.Cart.Items({ count: itemCount(cart) })}</h2>
      <ul>
        {cart.map(({ product, quantity }) => (
          <li key={product}>
            {lng.Products[product]} <span>× {quantity.toLocaleString(language)}</span>
          </li>
        ))}
      </ul>
      <strong>{lng.Cart.Total({ sum: totalPrice(cart) })}</strong>
      <p>{deliveryNote(cart)}</p>
      <form action={order}>
        <button disabled={isOrdering}>{lng.text("Place order")}</button>
      </form>
      {outcome === "failed" && <p role="alert">{lng.text("Your order could not be sent. Please try again.")}</p>}
    </aside>
  );
}
