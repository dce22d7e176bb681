// English is built in. This entry exists so that a page can import any language by its code.
export {};
