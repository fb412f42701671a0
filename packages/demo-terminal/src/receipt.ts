import { deliveryNote, itemCount, Lng, totalPrice, type CartLine } from "@lngkit/demo-shop";

/** The cart as text, in the current language. */
export function receipt(customer: string, cart: readonly CartLine[]): string[] {
  return [
    Lng.Cart.Greeting({ name: customer }),
    Lng.Cart.Items({ count: itemCount(cart) }),
    ...cart.map(({ product, quantity }) => `  ${quantity} × ${Lng.Products[product]}`),
    Lng.Cart.Total({ sum: totalPrice(cart) }),
    deliveryNote(cart),
    Lng.text("Thank you for your visit!"),
  ];
}
