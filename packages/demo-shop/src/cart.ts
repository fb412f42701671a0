import { Lng } from "./lng.ts";

export type Product = keyof typeof Lng.Products;

export interface CartLine {
  product: Product;
  quantity: number;
}

const PRICES_IN_CENTS: Record<Product, number> = { Tea: 450, Bread: 320, Honey: 790, Apple: 60 };
const FREE_DELIVERY_FROM = 20;

export const PRODUCTS = Object.keys(PRICES_IN_CENTS) as Product[];

/** In euros. */
export function unitPrice(product: Product): number {
  return PRICES_IN_CENTS[product] / 100;
}

export function itemCount(cart: readonly CartLine[]): number {
  return cart.reduce((count, { quantity }) => count + quantity, 0);
}

/** In euros. */
export function totalPrice(cart: readonly CartLine[]): number {
  return cart.reduce((cents, { product, quantity }) => cents + PRICES_IN_CENTS[product] * quantity, 0) / 100;
}

export function deliveryNote(cart: readonly CartLine[]): string {
  // No app in the demo asks about an empty cart, so this branch never runs. Its message is extracted all the same.
  if (cart.length === 0) return Lng.text("There is nothing to deliver.");
  const missing = FREE_DELIVERY_FROM - totalPrice(cart);
  return missing > 0
    ? Lng.text("Add {{missing, currency(EUR)}} for free delivery.", { missing })
    : Lng.text("Delivery is free.");
}
