declare module "virtual:lngkit" {
  /**
   * The project's languages and translations.
   * @example await manager.start({ ...options, store: browserStore() });
   */
  export const options: {
    languages: string[];
    sourceLanguage: string;
    provider: import("lngkit").Provider;
  };
}
