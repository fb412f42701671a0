export { deliveryNote, itemCount, PRODUCTS, totalPrice, unitPrice, type CartLine, type Product } from "./cart.ts";
export { Lng } from "./lng.ts";
