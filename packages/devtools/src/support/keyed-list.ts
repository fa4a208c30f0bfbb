export interface ItemView<Item> {
  readonly element: Element;
  update(item: Item): void;
}

/** Keeps a parent's children in step with a list. An item keeps its element, and so its focus and typed text. */
export class KeyedList<Item, View extends ItemView<Item> = ItemView<Item>> {
  private views = new Map<unknown, View>();

  constructor(
    private readonly parent: Element,
    private readonly keyOf: (item: Item) => unknown,
    private readonly create: (item: Item) => View,
  ) {}

  /** @param stays Whether a view is kept, at the end, although its item has gone. */
  update(items: readonly Item[], stays?: (view: View) => boolean): void {
    const previous = this.views;
    this.views = new Map();
    for (const item of items) {
      const key = this.keyOf(item);
      const view = previous.get(key) ?? this.create(item);
      view.update(item);
      this.views.set(key, view);
    }
    for (const [key, view] of previous) {
      if (this.views.has(key)) continue;
      if (stays?.(view)) this.views.set(key, view);
      else view.element.remove();
    }

    let next = this.parent.firstElementChild;
    for (const { element } of this.views.values()) {
      if (element === next) next = next.nextElementSibling;
      else this.parent.insertBefore(element, next);
    }
  }
}
