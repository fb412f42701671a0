import { Lng, PRODUCTS, type CartLine, type Product } from "@lngkit/demo-shop";
import { useLanguage, useLng } from "lngkit/react";
import { useLayoutEffect, useState, type ReactNode } from "react";
import { Cart } from "./cart.tsx";
import { LanguagePicker } from "./language-picker.tsx";
import { ProductCard } from "./product-card.tsx";

export function Shop({ startFailed }: { startFailed: boolean }): ReactNode {
  const lng = useLng(Lng);
  const { language, direction } = useLanguage();
  const [cart, setCart] = useState<CartLine[]>([]);

  // The style sheet has logical properties only, so `dir` is all that it takes to mirror the page.
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dir = direction;
  }, [language, direction]);

  return (
    <>
      <title>{lng.AppName}</title>
      <header>
        <h1>{lng.AppName}</h1>
        <LanguagePicker startFailed={startFailed} />
      </header>
      <main>
        <section>
          <p className="lead">
            {lng.rich("Good things from <b>next door</b>, delivered today.", {
              b: (children) => <strong>{children}</strong>,
            })}
          </p>
          <ul className="products">
            {PRODUCTS.map((product) => (
              <ProductCard key={product} product={product} onAdd={() => setCart(withOneMore(cart, product))} />
            ))}
          </ul>
        </section>
        <Cart cart={cart} onOrdered={() => setCart([])} />
      </main>
    </>
  );
}

function withOneMore(cart: CartLine[], product: Product): CartLine[] {
  if (!cart.some((line) => line.product === product)) return [...cart, { product, quantity: 1 }];
  return cart.map((line) => (line.product === product ? { product, quantity: line.quantity + 1 } : line));
}
