/**
 * What the type checker is shown in place of lngkit, installed or not. It keeps just what extraction needs: every
 * catalog, `text` and `rich` carries its namespace in a member that no user's type can have.
 */
export const LIBRARY_TYPES = `
interface Text<Namespace> { (message: any, values?: any): string; readonly $text: Namespace }
interface Rich<Namespace> { (message: any, values?: any): any[]; readonly $rich: Namespace }
interface Root<Namespace> { readonly $namespace: Namespace; readonly text: Text<Namespace>; readonly rich: Rich<Namespace> }
export type Catalog<Namespace extends string = string, Tree = unknown> = Root<Namespace> & { readonly [Name in keyof Tree]: any };
export declare function catalog<const Namespace extends string, Tree = unknown>(namespace: Namespace, tree?: Tree, options?: any): Catalog<Namespace, Tree>;
export declare const Lng: Catalog<"translation">;
export type ReactCatalog<Given> = Given;
export declare function useLng<Given>(catalog: Given): Given;
export interface Manager { view<Given>(catalog: Given, language: string): Promise<Given>; [other: string]: any }
export declare const manager: Manager;
export declare function withLanguage<Result>(language: string, handler: () => Result): Promise<Awaited<Result>>;
`;

export const BRANDS = { catalog: "$namespace", text: "$text", rich: "$rich" } as const;
