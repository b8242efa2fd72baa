declare module "alpinejs" {
  const Alpine: {
    data<Data>(name: string, create: (...args: never[]) => Data): void;
    start(): void;
    destroyTree(root: Element): void;
  };
  export default Alpine;
}
declare module "unpoly";
declare module "jquery-ui/*";
declare module "@hotwired/turbo";
declare module "htmx-4/dist/ext/*";
