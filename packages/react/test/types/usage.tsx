import { catalog, Lng as Ready, message, rich } from "@lngkit/runtime";
import { LanguageProvider, useLanguage, useLng, type ReactCatalog } from "../../src/index.ts";

const Lng = catalog("shop", {
  Cart: { Title: "Cart", Items: message({ one: "{{count}} item", other: "{{count}} items" }) },
  Legal: { Terms: rich("Read the <link>terms</link>, {{name}}") },
});

const Title = ({ t }: { t: ReactCatalog<typeof Lng> }) => <h1 title={t.Cart.Title}>{t.text("Hello")}</h1>;

export function Page() {
  const t = useLng(Lng);
  const { language, direction } = useLanguage();
  // @ts-expect-error -- no such member
  void t.Cart.Total;
  // @ts-expect-error -- count is a number
  t.Cart.Items({ count: "2" });
  // @ts-expect-error -- a tag is missing
  t.Legal.Terms({ name: "Ada" });
  // @ts-expect-error -- a tag is no text
  t.rich("<b>Bold</b>", { b: "b" });
  // @ts-expect-error -- a tag gives something that renders
  t.rich("<b>Bold</b>", { b: () => ({ bold: true }) });
  // @ts-expect-error -- an element is no text
  void (<p title={t.rich("<b>Bold</b>", { b: <b /> })} />);
  // @ts-expect-error -- a group is no catalog
  useLng(Lng.Cart);
  return (
    <LanguageProvider language={language}>
      <Title t={t} />
      <p dir={direction}>{t.Legal.Terms({ link: <a href="/terms" />, name: "Ada" })}</p>
      {t.Legal.Terms({ link: (children) => <a href="/terms">{children}</a>, name: "Ada" })}
      {useLng(Ready).rich("<b>{{count}}</b> new", { b: (children) => <b>{children}</b>, count: 2 })}
      {t.rich("No tags")}
    </LanguageProvider>
  );
}
