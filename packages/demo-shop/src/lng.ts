import { catalog, message } from "lngkit";

export const Lng = catalog("shop", {
  AppName: "The Corner Shop",
  Products: { Tea: "Green tea", Bread: "Rye bread", Honey: "Forest honey", Apple: "Red apple" },
  Price: message({ text: "{{price, currency(EUR)}} each", note: "Below the name of a product" }),
  Cart: {
    Greeting: "Hello, {{name}}!",
    Items: message({ one: "{{count}} item in your cart", other: "{{count}} items in your cart" }),
    Total: message({ text: "Total: {{sum, currency(EUR)}}", note: "Below the list of items" }),
  },
});
