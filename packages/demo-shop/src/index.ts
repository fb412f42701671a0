export { deliveryNote, itemCount, totalPrice, type CartLine, type Product } from "./cart.ts";
export { Lng } from "./lng.ts";
