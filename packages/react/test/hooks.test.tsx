// @vitest-environment happy-dom
import { transformSync } from "@babel/core";
import { catalog, manager } from "@lngkit/runtime";
import { act, Component, createElement, memo, StrictMode, Suspense } from "react";
import { c } from "react/compiler-runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { LanguageProvider, useLanguage, useLng } from "../src/index.ts";
import { complaints, delayed, Lng, render, start, Title } from "./shop.tsx";

describe("useLng", () => {
  test("follows a switch and a reload under React.memo and StrictMode", async () => {
    const files = await start();
    const Memoised = memo(Title);
    const Group = memo(({ cart }) => cart.Title);
    const Parent = () => <Group cart={useLng(Lng).Cart} />;
    const page = await render(
      <StrictMode>
        <Memoised />
        <Parent />
      </StrictMode>,
    );
    expect(page.innerHTML).toBe("<h1>Cart</h1>Cart");
    await act(() => manager.setLanguage("de"));
    expect(page.innerHTML).toBe("<h1>Warenkorb</h1>Warenkorb");
    files["de/shop"].Cart.Title = "Korb";
    await act(() => manager.reload());
    expect(page.innerHTML).toBe("<h1>Korb</h1>Korb");
  });

  test("follows them in code from the React Compiler", async () => {
    const source = `function Compiled() {
      const t = useLng(Lng);
      return createElement("p", null, t.Cart.Title, t.Cart.Greeting({ name: "Ada" }));
    }`;
    const plugins = [["babel-plugin-react-compiler", { panicThreshold: "all_errors" }]];
    const { code } = transformSync(source, { plugins, filename: "compiled.js", configFile: false });
    expect(code).toMatch(/\$\[\d\] !== t/);
    const body = `${code.replace(/^import .*/, "")}; return Compiled;`;
    const Compiled = new Function("_c", "useLng", "Lng", "createElement", body)(c, useLng, Lng, createElement);

    const files = await start();
    const page = await render(<Compiled />);
    await act(() => manager.setLanguage("de"));
    expect(page.textContent).toBe("WarenkorbHello, Ada!");
    files["de/shop"].Cart.Greeting = "Hallo, {{name}}!";
    await act(() => manager.reload());
    expect(page.textContent).toBe("WarenkorbHallo, Ada!");
  });

  test("keeps its identity until the texts may have changed", async () => {
    await start("de");
    async function current() {
      let t;
      const Probe = () => void (t = useLng(Lng));
      await render(<Probe />);
      return t;
    }
    const first = await current();
    await act(() => manager.view(Lng, "ar"));
    await act(() => manager.setLanguage("de"));
    expect(await current()).toBe(first);
    await act(() => manager.reload());
    expect(await current()).not.toBe(first);
    expect([...first.Steps]).toEqual(["Choose", "Pay"]);
  });

  test("shows a late catalog's translations when they arrive", async () => {
    const files = await start("de");
    files["de/late"] = delayed({ Help: "Hilfe" });
    const Late = catalog("late", { Help: "Help" });
    const Help = memo(() => useLng(Late).Help);
    const page = await render(<Help />);
    expect(page.textContent).toBe("Help");
    await act(async () => (files["de/late"].arrive(), manager.ready()));
    expect(page.textContent).toBe("Hilfe");
  });

  test("refuses a group", () => {
    expect(() => useLng(Lng.Cart)).toThrow("useLng takes a whole catalog");
  });
});

describe("a rich message", () => {
  const values = { link: <a href="/terms" />, b: (children) => <b>{children}</b>, br: <br />, name: "<i>Ada</i>" };
  const Terms = () => <p>{useLng(Lng).Terms(values)}</p>;

  test("renders with no key warning, and its values as text", async () => {
    await start();
    const logged = complaints();
    const Inline = () => useLng(Lng).rich("<b>One</b> and <b>two <link>three</link></b>", values);
    const page = await render(<Terms />);
    expect(page.innerHTML).toBe('<p>Read <a href="/terms">the <b>terms</b></a>,<br>&lt;i&gt;Ada&lt;/i&gt;</p>');
    expect((await render(<Inline />)).innerHTML).toBe('<b>One</b> and <b>two <a href="/terms">three</a></b>');
    await act(() => manager.setLanguage("de"));
    expect(page.innerHTML).toBe('<p>&lt;i&gt;Ada&lt;/i&gt;: <a href="/terms"><b>AGB</b> lesen</a></p>');
    expect(logged).toEqual([]);
  });

  test("survives a translation with an unclosed <br> and a tag of its own", async () => {
    (await start())["de/shop"].Terms = "Eins<br>zwei <img/>";
    await manager.setLanguage("de");
    expect((await render(<Terms />)).innerHTML).toBe("<p>Eins<br>zwei &lt;img/&gt;</p>");
  });
});

test("useLanguage serves a picker", async () => {
  await start();
  let state;
  const Picker = () => void (state = useLanguage());
  await render(<Picker />);
  expect(state).toMatchObject({ language: "en", languages: ["en", "de", "ar"], direction: "ltr" });
  await act(() => state.setLanguage("ar"));
  expect(state).toMatchObject({ language: "ar", direction: "rtl" });
});

describe("LanguageProvider", () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => this.state.error?.message ?? <Suspense fallback="…">{this.props.children}</Suspense>;
  }
  const Language = () => useLanguage().language;
  const german = (
    <Boundary>
      <LanguageProvider language="de_AT">
        <Title />
        <Language />
      </LanguageProvider>
    </Boundary>
  );

  test("suspends until its language is loaded, and keeps it through a switch", async () => {
    const files = await start();
    files["de/shop"] = delayed(files["de/shop"]);
    const page = await render(
      <StrictMode>
        <Title />
        {german}
      </StrictMode>,
    );
    expect(page.textContent).toBe("Cart…");
    await act(async () => files["de/shop"].arrive());
    expect(page.textContent).toBe("CartWarenkorbde");
    await act(() => manager.setLanguage("ar"));
    expect(page.textContent).toBe("السلةWarenkorbde");
  });

  test("takes a failed load to an error boundary, and tries again later", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    onTestFinished(() => vi.useRealTimers());
    const files = await start();
    files["de/shop"] = vi.fn().mockRejectedValueOnce(new Error("offline")).mockReturnValue(files["de/shop"]);
    expect((await render(german)).textContent).toBe("offline");
    expect(files["de/shop"]).toHaveBeenCalledOnce();
    vi.advanceTimersByTime(1001);
    expect((await render(german)).textContent).toBe("Warenkorbde");
  });
});
