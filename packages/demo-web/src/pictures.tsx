import type { Product } from "@lngkit/demo-shop";
import type { ReactNode } from "react";

/** Each fills a square of 64 units. */
export const PICTURES: Record<Product, ReactNode> = {
  Tea: (
    <>
      <path fill="#e3efdc" d="M0 0h64v64H0z" />
      <path fill="none" stroke="#4f8a4b" strokeWidth="2.5" d="M43 31h3a5 5 0 0 1 0 10h-5M25 23q-3-4 0-8m9 8q-3-4 0-8" />
      <path fill="#4f8a4b" d="M15 27h29v9a13 13 0 0 1-13 13h-3a13 13 0 0 1-13-13z" />
    </>
  ),
  Bread: (
    <>
      <path fill="#f3e6d5" d="M0 0h64v64H0z" />
      <path fill="#a4683a" d="M10 39c0-12 10-19 22-19s22 7 22 19q0 6-6 6H16q-6 0-6-6" />
      <path stroke="#f3e6d5" strokeWidth="2.5" strokeLinecap="round" d="m24 27-3 7m13-8-3 8m12-7-3 7" />
    </>
  ),
  Honey: (
    <>
      <path fill="#fcf0c8" d="M0 0h64v64H0z" />
      <rect fill="#e8a317" x="18" y="21" width="28" height="30" rx="8" />
      <rect fill="#7a4f24" x="21" y="14" width="22" height="6" rx="2" />
      <path fill="#fcf0c8" d="m32 29 6 3.5v7L32 43l-6-3.5v-7z" />
    </>
  ),
  Apple: (
    <>
      <path fill="#fbe2dd" d="M0 0h64v64H0z" />
      <path fill="#cf4236" d="M32 24c-9-6-18 0-17 11s9 19 17 15c8 4 16-4 17-15s-8-17-17-11" />
      <path fill="#4f8a4b" d="M32 22q0-10 10-10 0 10-10 10" />
    </>
  ),
};
